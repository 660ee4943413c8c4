using System.Diagnostics;

namespace Observant;

/// <summary>
/// Implements <c>IValidated</c> over the DataAnnotations attributes and the rules of this class and of the classes derived from
/// it. Implies <see cref="NotifyAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class ValidateAttribute : Attribute;
