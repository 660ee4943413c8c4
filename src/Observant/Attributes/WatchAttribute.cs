using System.Diagnostics;

namespace Observant;

/// <summary>
/// Runs a method after the value of a property, stored or computed, has changed. The method returns <c>void</c>, a <c>Task</c>
/// or a <c>ValueTask</c>. An async one may take a <see cref="CancellationToken"/>, which the next change cancels.
/// </summary>
/// <param name="properties">The properties to watch.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class WatchAttribute(params string[] properties) : Attribute
{
    /// <summary>The properties to watch.</summary>
    public IReadOnlyList<string> Properties { get; } = properties;

    /// <summary>How many milliseconds must pass with no further change before the method runs.</summary>
    public int Debounce { get; set; }
}
