using System.Diagnostics;

namespace Observant;

/// <summary>Also tracks what is inside this member: a tracked child, or the items and order of an observable collection.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class TrackDeepAttribute : Attribute;
