using System.Diagnostics;

namespace Observant;

/// <summary>Leaves a property out of change tracking.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class UntrackedAttribute : Attribute;
