using System.Diagnostics;

namespace Observant;

/// <summary>Makes the object invalid while this member's child, or an item of its collection, is.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class ValidateDeepAttribute : Attribute;
