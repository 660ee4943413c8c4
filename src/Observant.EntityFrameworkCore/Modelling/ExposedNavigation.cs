using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Internal;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// Makes an <c>[ExposeReadOnly]</c> property a navigation over its field. EF Core wants a backing field of the property's type,
/// and names a field-only navigation after the field. So the model is built on the property as usual, and the finished navigation
/// then loses its property and keeps its name, which is all that queries, entries and configuration go by.
/// </summary>
internal static class ExposedNavigation
{
    private const string WrapperPrefix = "_observantWrapperOf";

    public static bool IsExposed(PropertyInfo property) =>
        property.DeclaringType?.GetField(WrapperPrefix + property.Name, GeneratedClass.Declared) is not null;

    public static void MoveToField(IConventionNavigationBase navigation)
    {
        if (navigation is not { IsCollection: true, PropertyInfo: { DeclaringType: { } owner } property } || !IsExposed(property))
        {
            return;
        }

        var field = navigation.FieldInfo ?? FieldBehind(property, owner, navigation.TargetEntityType.ClrType);
        PropertyOf((PropertyBase)navigation) = null;
        FieldOf((PropertyBase)navigation) = field;
        if (navigation is SkipNavigation manyToMany)
        {
            TypeOf(manyToMany) = field.FieldType;
        }

        // The wrapper is not virtual, so no proxy can load it.
        var mutable = (IMutableNavigationBase)navigation;
        mutable.SetPropertyAccessMode(PropertyAccessMode.Field);
        mutable.SetLazyLoadingEnabled(false);
    }

    private static FieldInfo FieldBehind(PropertyInfo property, Type owner, Type item)
    {
        var collection = typeof(ICollection<>).MakeGenericType(item);
        var fields = owner.GetFields(GeneratedClass.Declared)
            .Where(field =>
                field.FieldType.IsAssignableTo(collection) && !field.Name.StartsWith("_observant", StringComparison.Ordinal))
            .ToList();
        var named = fields.FindAll(field => Stem(field.Name).Equals(property.Name, StringComparison.OrdinalIgnoreCase));
        return (named.Count > 0 ? named : fields) is [var only]
            ? only
            : throw new InvalidOperationException(
                $"Observant cannot tell which field the navigation '{owner.Name}.{property.Name}' exposes. "
                + $"Keep it in a writable collection of {item.Name} that is named after the property, "
                + "or mark it [property: NotMapped].");
    }

    private static string Stem(string field) =>
        field.StartsWith("m_", StringComparison.Ordinal) ? field[2..] : field.TrimStart('_');

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "<PropertyInfo>k__BackingField")]
    private static extern ref PropertyInfo? PropertyOf(PropertyBase navigation);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_fieldInfo")]
    private static extern ref FieldInfo? FieldOf(PropertyBase navigation);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_type")]
    private static extern ref Type TypeOf(SkipNavigation navigation);
}
