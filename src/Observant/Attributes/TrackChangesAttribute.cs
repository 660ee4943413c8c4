using System.Diagnostics;

namespace Observant;

/// <summary>
/// Implements <c>IChangeTracked</c> over the notifying properties of this class and of the classes derived from it.
/// Implies <see cref="NotifyAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class TrackChangesAttribute : Attribute;
