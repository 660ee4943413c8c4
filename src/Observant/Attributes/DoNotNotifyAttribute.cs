using System.Diagnostics;

namespace Observant;

/// <summary>Stops a computed property, or a partial property under a class-level attribute, from being raised.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class DoNotNotifyAttribute : Attribute;
