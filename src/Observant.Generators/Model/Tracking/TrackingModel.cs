namespace Observant.Generators.Model;

/// <param name="BaseType">The base class, where tracking began there. Null for the class at which it begins.</param>
/// <param name="Members">In declaration order.</param>
/// <param name="IsChanged">Null where a base class has it.</param>
/// <param name="EditMethods">The methods of <c>IEditableObject</c> that the class lacks.</param>
internal sealed record TrackingModel(
    string? BaseType,
    EquatableArray<TrackedMember> Members,
    DeclarableProperty? IsChanged,
    EquatableArray<string> EditMethods)
{
    public bool IsRoot => BaseType is null;

    public bool AddsMembers => IsRoot || Members.Count > 0 || EditMethods.Count > 0;
}

/// <param name="Type">The item type of a collection, or the type in which a value's original is kept.</param>
/// <param name="Member">The field or property that holds the value.</param>
internal sealed record TrackedMember(string Name, TrackedKind Kind, string Type, string Member)
{
    public bool IsDeep => Kind != TrackedKind.Value;

    /// <summary>A volatile field cannot be passed by reference.</summary>
    public bool IsVolatile { get; init; }

    /// <summary>For a dictionary, the types of its keys and its values.</summary>
    public string? PairTypes { get; init; }

    /// <summary>For a collection, the accessibility of its <c>Get…Changes</c> method.</summary>
    public string Accessibility { get; init; } = "public";
}

internal enum TrackedKind
{
    Value,
    Child,
    Collection,
}

/// <summary>Mirrors the run time's enum of the same name.</summary>
internal enum TrackedAnswer
{
    Value,
    IsChanged,
    HasChanged,
    WasAssigned,
    OriginalValue,
}
