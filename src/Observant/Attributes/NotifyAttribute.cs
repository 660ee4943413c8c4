using System.Diagnostics;

namespace Observant;

/// <summary>
/// Generates a notifying property from a field, or implements a partial property as one. On a class, covers each
/// instance partial property that has a setter and no implementation.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class NotifyAttribute : Attribute
{
    /// <summary>The name of a property generated from a field. By default <c>_name</c> gives <c>Name</c>.</summary>
    public string? Name { get; set; }

    /// <summary>Who may set a property generated from a field.</summary>
    public Access Setter { get; set; }

    /// <summary>Whether a property generated from a field is virtual.</summary>
    public bool Virtual { get; set; }

    /// <summary>How the setter decides that the new value is the old one.</summary>
    public Equality Equality { get; set; }

    /// <summary>An <see cref="IEqualityComparer{T}"/> with a parameterless constructor, to compare values with.</summary>
    public Type? Comparer { get; set; }
}
