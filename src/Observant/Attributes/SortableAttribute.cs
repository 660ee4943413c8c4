using System.Diagnostics;

namespace Observant;

/// <summary>Adds <c>ComparerFor(propertyName, descending)</c>, which sorts by any comparable public property without reflection.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class SortableAttribute : Attribute;
