using System.Diagnostics;

namespace Observant;

/// <summary>Generates a public property with a cached read-only wrapper over this collection.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class ExposeReadOnlyAttribute : Attribute
{
    /// <summary>The name of the generated property. Required on a property; on a field, <c>_lines</c> gives <c>Lines</c>.</summary>
    public string? Name { get; set; }
}
