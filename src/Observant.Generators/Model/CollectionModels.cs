namespace Observant.Generators.Model;

/// <param name="Member">The field or property that is wrapped.</param>
/// <param name="Type">The type of the generated property, without a nullable annotation.</param>
/// <param name="Arguments">The item type, or the key and value types.</param>
internal sealed record ExposureModel(string Name, string Member, WrapperKind Kind, string Type, string Arguments)
{
    public EquatableArray<string> Preamble { get; init; }

    /// <summary>The member can be given another collection, so each read checks that the wrapper is still the right one.</summary>
    public bool IsReplaceable { get; init; }

    public bool IsNullable { get; init; }

    public bool IsOblivious { get; init; }

    public bool IsObservable { get; init; }

    public bool HasHook { get; init; }
}

internal enum WrapperKind
{
    Observable,
    Concurrent,
    List,
    Dictionary,

    /// <summary>A generated wrapper that is also an <c>IReadOnlySet</c>.</summary>
    GeneratedSet,

    /// <summary>A generated wrapper that only counts and enumerates.</summary>
    GeneratedCollection,
}

/// <param name="Query">The expression that evaluates the query.</param>
internal sealed record LiveViewModel(string Name, string ItemType, string Member, string Query, EquatableArray<string> Preamble);

/// <param name="Setter">The base's setter, as <c>protected set</c>, if it has one that can be overridden.</param>
internal sealed record CollectionOverrideModel(string Name, string Type, string ItemType, string Accessibility, string? Setter, string? ExposeAs)
{
    public bool IsRequired { get; init; }

    public bool IsNullable { get; init; }

    /// <summary>The names that are raised when the collection is replaced.</summary>
    public IEnumerable<string> Raises => Setter is null ? [] : ExposeAs is null ? [Name] : [Name, ExposeAs];
}

internal sealed record SortKey(string Name, string Type);
