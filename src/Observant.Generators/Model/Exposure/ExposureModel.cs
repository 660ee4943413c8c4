namespace Observant.Generators.Model;

/// <param name="Member">The field or property that is wrapped.</param>
/// <param name="Type">The type of the generated property, without a nullable annotation.</param>
/// <param name="Arguments">The item type, or the key and value types.</param>
internal sealed record ExposureModel(string Name, string Member, WrapperKind Kind, string Type, string Arguments)
{
    public EquatableArray<string> Preamble { get; init; }

    /// <summary>
    /// The member can be given another collection, so each read checks that the wrapper is still the right one.
    /// </summary>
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
