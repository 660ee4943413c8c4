namespace Observant.Generators.Model;

internal sealed record PropertyModel(string Name, string Type, string Modifiers, Storage Storage, string? Field)
{
    /// <summary>Documentation and attribute lines that go before the declaration.</summary>
    public EquatableArray<string> Preamble { get; init; }

    /// <summary>Attributes, modifiers and keyword, such as <c>private set</c>. Null where there is no such accessor.</summary>
    public string? Getter { get; init; } = "get";

    public string? Setter { get; init; } = "set";

    public bool IsInitOnly { get; init; }

    public bool IsOverridable { get; init; }

    /// <summary>Declared where nullable annotations are off.</summary>
    public bool IsOblivious { get; init; }

    public bool IsDynamic { get; init; }

    /// <summary>Raises nothing: <c>[DoNotNotify]</c>.</summary>
    public bool IsSilent { get; init; }

    public Comparison Comparison { get; init; }

    /// <summary>An expression that gives the comparer, for <see cref="Comparison.Comparer"/>.</summary>
    public string? Comparer { get; init; }

    public EquatableArray<string> AlsoNotify { get; init; }

    public PropertyHooks Hooks { get; init; }
}

internal enum Storage
{
    UserField,
    GeneratedField,
    FieldKeyword,
    BaseProperty,
}

internal enum Comparison
{
    Default,
    Operator,
    Reference,
    Comparer,
    None,
}
