using System.Diagnostics;

namespace Observant;

/// <summary>Overrides a virtual collection property with an observable collection that writes through to the base's.</summary>
/// <param name="propertyName">The virtual property of the base class.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class OverrideCollectionAttribute(string propertyName) : Attribute
{
    /// <summary>The virtual property of the base class.</summary>
    public string PropertyName { get; } = propertyName;

    /// <summary>The name of a public read-only view of the observable collection, if one is wanted.</summary>
    public string? ExposeAs { get; set; }
}
