using System.Diagnostics;

namespace Observant;

/// <summary>Stops a computed property from being raised, or leaves a partial property out of a class-level attribute.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class DoNotNotifyAttribute : Attribute;
