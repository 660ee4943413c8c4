using System.Diagnostics;

namespace Observant;

/// <summary>
/// Says that what is reached through a type, a field or a property never changes. Reads of it are then neither followed nor
/// reported.
/// </summary>
[AttributeUsage(
    AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface
    | AttributeTargets.Field | AttributeTargets.Property,
    AllowMultiple = true)]
[Conditional(AttributeCondition.Symbol)]
public sealed class AssumeConstantAttribute : Attribute
{
    /// <summary>For the type, field or property that the attribute is on.</summary>
    public AssumeConstantAttribute()
    {
    }

    /// <summary>For any type, also one from another assembly: <c>[assembly: AssumeConstant(typeof(Texts))]</c>.</summary>
    /// <param name="type">The type whose static and instance members never change.</param>
    public AssumeConstantAttribute(Type type) => Type = type;

    /// <summary>The type that is named, if any.</summary>
    public Type? Type { get; }
}
