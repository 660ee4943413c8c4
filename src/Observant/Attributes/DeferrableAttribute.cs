using System.Diagnostics;

namespace Observant;

/// <summary>Adds <c>DeferNotifications()</c>, a scope that holds notifications back and raises each name once when it ends.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class DeferrableAttribute : Attribute;
