using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Observant;

/// <summary>Finds the columns that WinForms would find by itself in a list that does not describe them.</summary>
#if NET
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only WinForms asks, and it cannot be trimmed.")]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "Only WinForms asks, and it cannot be trimmed.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Only WinForms asks, and it cannot be trimmed.")]
#endif
internal static class Columns
{
    /// <summary>The first item decides only where the type says nothing.</summary>
    public static PropertyDescriptorCollection Of(Type itemType, object? firstItem)
    {
        Attribute[] browsable = [BrowsableAttribute.Yes];
        bool asksItem = itemType == typeof(object) || typeof(ICustomTypeDescriptor).IsAssignableFrom(itemType);
        return asksItem && firstItem is not null
            ? TypeDescriptor.GetProperties(firstItem, browsable)
            : TypeDescriptor.GetProperties(itemType, browsable);
    }

    /// <summary>The columns of the list or object that a path of properties leads to from an item.</summary>
    public static PropertyDescriptorCollection OfDetail(object? item, PropertyDescriptor?[] path)
    {
        var type = typeof(object);
        for (int i = 0; i < path.Length; i++)
        {
            if (path[i] is not { } step)
            {
                return PropertyDescriptorCollection.Empty;
            }

            object? value = item is null ? null : step.GetValue(item);
            value = value is IListSource source ? source.GetList() : value;
            if (value is ITypedList typed)
            {
                return typed.GetItemProperties(i + 1 == path.Length ? null : [.. path.Skip(i + 1)!]);
            }

            type = ItemTypeOf(value?.GetType() ?? step.PropertyType);
            item = value is IEnumerable list and not string ? list.Cast<object>().FirstOrDefault() : value;
        }

        return Of(type, item);
    }

    /// <summary>The type of a list's items, or the type itself if it is no list.</summary>
    public static Type ItemTypeOf(Type type)
    {
        if (type == typeof(string) || !typeof(IEnumerable).IsAssignableFrom(type))
        {
            return type;
        }

        var sequence = type.GetInterfaces().Prepend(type)
            .FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IEnumerable<>));
        return sequence?.GetGenericArguments()[0] ?? typeof(object);
    }
}
