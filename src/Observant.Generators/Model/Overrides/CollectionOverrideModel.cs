namespace Observant.Generators.Model;

/// <param name="Setter">The base's setter, as <c>protected set</c>, if it has one that can be overridden.</param>
internal sealed record CollectionOverrideModel(
    string Name, string Type, string ItemType, string Accessibility, string? Setter, string? ExposeAs)
{
    public bool IsRequired { get; init; }

    public bool IsNullable { get; init; }

    /// <summary>The names that are raised when the collection is replaced.</summary>
    public IEnumerable<string> Raises => Setter is null ? [] : ExposeAs is null ? [Name] : [Name, ExposeAs];
}
