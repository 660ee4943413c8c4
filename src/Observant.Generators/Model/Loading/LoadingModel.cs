namespace Observant.Generators.Model;

/// <summary>What matters when something other than <c>new</c> makes an object of the class.</summary>
internal sealed record LoadingModel
{
    public static readonly LoadingModel None = new();

    /// <summary>A proxy may override some getter, and so run code of its own when generated code reads it.</summary>
    public bool HasVirtualProperties { get; init; }

    /// <summary>Virtual properties whose value lies in a field that only the compiler can name.</summary>
    public EquatableArray<HiddenField> HiddenFields { get; init; }

    /// <summary>
    /// The class is marked for a serializer that skips constructors, and has no callback of its own for the end.
    /// </summary>
    public bool TakesDeserializedCallback { get; init; }

    /// <summary>Subscribing through the interface does not reach the public event.</summary>
    public bool ImplementsEventExplicitly { get; init; }
}

internal sealed record HiddenField(string Property, string Type);

/// <summary>The head of a get-only generated property that is no data, which the user may have declared as partial.</summary>
/// <param name="Attributes">Those that keep it out of serializers and EF Core.</param>
internal sealed record DeclarableProperty(string Modifiers, EquatableArray<string> Attributes)
{
    public bool IsDeclared { get; init; }
}
