using System.Diagnostics;

namespace Observant;

/// <summary>
/// Delivers this class's notifications, command refreshes, exposed collections and live views on the
/// <see cref="SynchronizationContext"/> that was current at construction, or else on that of the first subscriber or
/// reader that has one.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class DispatchAttribute : Attribute;
