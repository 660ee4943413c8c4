using System.Collections;
using System.Collections.Specialized;
using System.Globalization;
using System.Reflection;

namespace Observant.Testing;

/// <summary>What a getter gave at one moment.</summary>
internal sealed class Reading
{
    // A sequence may have no end.
    private const int MostItemsCompared = 100_000;
    private const int MostItemsShown = 10;

    private readonly object? _value;
    private readonly List<object?>? _items;
    private readonly Type? _exception;

    private Reading(object? value, List<object?>? items, Type? exception) =>
        (_value, _items, _exception) = (value, items, exception);

    public static Reading Of(PropertyInfo property, object source)
    {
        try
        {
            object? value = property.GetValue(source);

            // A query is a new object on each read and is evaluated late, so only its items, taken now, say what it gave.
            var items = value is IEnumerable sequence and not (string or INotifyCollectionChanged)
                ? sequence.Cast<object?>().Take(MostItemsCompared).ToList()
                : null;
            return new Reading(value, items, null);
        }
        catch (Exception thrown)
        {
            return new Reading(
                null, null, (thrown is TargetInvocationException { InnerException: { } inner } ? inner : thrown).GetType());
        }
    }

    public bool IsSameAs(Reading other) =>
        _exception == other._exception
        && (Equals(_value, other._value)
            || (_items is not null && other._items is not null && _items.SequenceEqual(other._items)));

    public override string ToString()
    {
        if (_items is null)
        {
            return _exception is null ? Describe(_value) : $"throwing {_exception.Name}";
        }

        return $"[{string.Join(", ", _items.Take(MostItemsShown).Select(Describe))}{(_items.Count > MostItemsShown ? ", ..." : "")}]";
    }

    private static string Describe(object? value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
