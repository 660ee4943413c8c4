using System.Reflection;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Observant.EntityFrameworkCore;

/// <summary>A value that EF Core stores, as the object whose property it is sees it.</summary>
/// <param name="Target">The entity, or a complex value of it that notifies.</param>
/// <param name="Property">The property of the target.</param>
/// <param name="OldValue">What it held before.</param>
internal sealed record FieldWrite(object Target, IPropertyBase Property, object? OldValue)
{
    public string Name => Property.Name;

    /// <summary>Whether the value is the database's, and so becomes the original.</summary>
    public bool IsLoad { get; init; }

    /// <summary>Whether the value has changed and no setter has said so.</summary>
    public bool IsSilent { get; init; }

    public bool IsNewCollection => IsSilent && Property is INavigationBase { IsCollection: true };

    public object? Value => Property.GetGetter().GetClrValue(Target);

    /// <summary>Describes a property as it is now. Null if no object could care.</summary>
    public static FieldWrite? Before(object entity, IPropertyBase property)
    {
        if (property is IServiceProperty || property.IsShadowProperty() || property.IsIndexerProperty())
        {
            return null;
        }

        if (property.DeclaringType is not IComplexType complex)
        {
            return GeneratedClass.Of(entity).IsWatched ? Reading(entity, property) : null;
        }

        // A part of a value that does not notify, such as a struct, counts as the whole value.
        var whole = complex.ComplexProperty.IsCollection ? null : Before(entity, complex.ComplexProperty);
        bool isOwnTarget = whole is { OldValue: { } part and not ValueType }
            && whole.Property == complex.ComplexProperty
            && GeneratedClass.Of(part).IsWatched;
        return isOwnTarget ? Reading(whole!.OldValue!, property) : whole;
    }

    /// <summary>The same write once it has been made. Null if it has changed nothing.</summary>
    public FieldWrite? After(bool isLoad)
    {
        bool isSame = Property is INavigationBase ? ReferenceEquals(OldValue, Value) : Equals(OldValue, Value);
        bool usesField =
            Property.GetMemberInfo(forMaterialization: isLoad && Property is INavigationBase, forSet: true) is FieldInfo;
        return isSame ? null : this with { IsLoad = isLoad, IsSilent = usesField };
    }

    public void Track(FieldWrites tracking)
    {
        if (IsLoad)
        {
            tracking.NoteLoad(Target, Name);
        }
        else if (IsSilent)
        {
            tracking.NoteEdit(Target, Name, OldValue);
        }
    }

    private static FieldWrite Reading(object target, IPropertyBase property) =>
        new(target, property, property.GetGetter().GetClrValue(target));
}
