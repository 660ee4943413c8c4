using System.Diagnostics;

namespace Observant;

/// <summary>Raises more names whenever this property changes.</summary>
/// <param name="propertyNames">The properties to raise.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class AlsoNotifyAttribute(params string[] propertyNames) : Attribute
{
    /// <summary>The properties to raise.</summary>
    public IReadOnlyList<string> PropertyNames { get; } = propertyNames;
}
