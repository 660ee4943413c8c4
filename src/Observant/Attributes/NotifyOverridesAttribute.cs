using System.Diagnostics;

namespace Observant;

/// <summary>Makes a bindable twin of a plain base class, by overriding each of its virtual settable properties.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class NotifyOverridesAttribute : Attribute;
