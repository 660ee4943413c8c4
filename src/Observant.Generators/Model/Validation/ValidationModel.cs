namespace Observant.Generators.Model;

/// <param name="BaseType">Null for the first validated class of a hierarchy.</param>
/// <param name="Checks">In the order in which their errors are listed.</param>
internal sealed record ValidationModel(string? BaseType, EquatableArray<CheckModel> Checks)
{
    public const string IsValidName = "IsValid";
    public const string ErrorsName = "Errors";

    /// <summary>Null where a base class has it.</summary>
    public DeclarableProperty? IsValid { get; init; }

    /// <inheritdoc cref="IsValid"/>
    public DeclarableProperty? Errors { get; init; }

    /// <summary>The class lists <c>IDataErrorInfo</c>, and lacks that member of it.</summary>
    public bool AddsErrorText { get; init; }

    /// <inheritdoc cref="AddsErrorText"/>
    public bool AddsErrorIndexer { get; init; }

    /// <summary>The project has the attribute that silences the trimmer.</summary>
    public bool CanSuppressTrimming { get; init; }

    /// <summary>The documentation ids of members whose attributes warn of reflection, which is never used.</summary>
    public EquatableArray<string> TrimSafeMembers { get; init; }

    public bool IsRoot => BaseType is null;

    public bool AddsMembers => IsRoot || Checks.Count > 0 || AddsErrorText || AddsErrorIndexer;
}

/// <param name="Key">An identifier that no other check of the class has.</param>
internal abstract record CheckModel(string Key);

/// <summary>A property whose changes validation hears, or under the empty name the class's own attributes.</summary>
/// <param name="Member">The field or property to read. Null for the object itself.</param>
internal sealed record PropertyCheckModel(string Name, string? Member) : CheckModel(Name + "Property")
{
    /// <summary>A <c>[Required]</c> comes first.</summary>
    public EquatableArray<AttributeModel> Attributes { get; init; }

    /// <summary>Its <c>[Display]</c>.</summary>
    public AttributeText? Display { get; init; }

    /// <summary>The other properties that its attributes read. The empty name stands for all.</summary>
    public EquatableArray<string> Reads { get; init; }

    /// <summary>It has a generated setter, and judging its value runs none of the user's code.</summary>
    public bool IsJudgedBySetter { get; init; }

    public bool IsNullableValue { get; init; }

    public bool IsDynamic { get; init; }
}

/// <param name="Names">Where its error is shown.</param>
/// <param name="Debounce">In milliseconds.</param>
/// <param name="Clock">An expression for the class's <c>TimeProvider</c>, if it has one.</param>
internal sealed record RuleModel(MethodCall Method, EquatableArray<string> Names, int Debounce, string? Clock)
    : CheckModel(Method.Name + "Rule");

/// <param name="Member">The field or property to read.</param>
internal sealed record ChildrenModel(string Name, string Member, ChildrenKind Kind) : CheckModel(Name + "Children");

/// <summary>Each has the name of the method that adds it to a list of checks.</summary>
internal enum ChildrenKind
{
    Child,
    Items,
    Values,
}
