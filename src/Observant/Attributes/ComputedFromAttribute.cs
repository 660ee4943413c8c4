using System.Diagnostics;

namespace Observant;

/// <summary>Adds reads to the ones inferred from the getter of a computed property or a live view.</summary>
/// <param name="paths">Names, or paths such as <c>Address.City</c> and <c>Lines.Price</c>.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class ComputedFromAttribute(params string[] paths) : Attribute
{
    /// <summary>The names and paths that are read.</summary>
    public IReadOnlyList<string> Paths { get; } = paths;
}
