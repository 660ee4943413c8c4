using System.Diagnostics;

namespace Observant;

/// <summary>
/// Generates a public live view <c>Name</c> from a query <c>NameQuery</c>, and brings it up to date whenever a
/// property that the query reads changes.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class LiveViewAttribute : Attribute;
