using System.Diagnostics;

namespace Observant;

/// <summary>
/// Makes a method a validation rule, which runs again when anything that it reads changes. It returns a message or null, or a
/// task of one. An async one may take a <see cref="CancellationToken"/>, which the next change cancels.
/// </summary>
/// <param name="properties">The properties at which its error is shown. With none, the error belongs to the object.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class RuleAttribute(params string[] properties) : Attribute
{
    /// <summary>The properties at which its error is shown.</summary>
    public IReadOnlyList<string> Properties { get; } = properties;

    /// <summary>How many milliseconds must pass with no further change before the rule runs.</summary>
    public int Debounce { get; set; }
}
