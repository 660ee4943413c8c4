using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>Argument checks of the lists, the same on every target framework.</summary>
internal static class ListGuard
{
    public static T NotNull<T>(T? argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        where T : class => argument ?? throw new ArgumentNullException(name);

    public static void Below(int index, int limit, [CallerArgumentExpression(nameof(index))] string? name = null)
    {
        if ((uint)index >= (uint)limit)
        {
            throw new ArgumentOutOfRangeException(name, index, "The index is outside the list.");
        }
    }

    /// <summary>Copies into an array, and refuses an unfit one with the exceptions that <c>ICollection</c> promises.</summary>
    public static void CopyTo(Array array, int index, int count, Action<Array, int> copy)
    {
        if (NotNull(array).Rank != 1 || array.GetLowerBound(0) != 0)
        {
            throw new ArgumentException("The array must have one dimension, and start at zero.", nameof(array));
        }

        Below(index, int.MaxValue);
        if (count > array.Length - index)
        {
            throw new ArgumentException($"The array has no room for {count} items from index {index}.", nameof(array));
        }

        try
        {
            copy(array, index);
        }
        catch (Exception exception) when (exception is ArrayTypeMismatchException or InvalidCastException)
        {
            throw new ArgumentException($"A {array.GetType()} cannot hold the list's items.", nameof(array), exception);
        }
    }

    public static bool IsItem<T>(object? value) => value is T || (value is null && default(T) is null);

    public static T AsItem<T>(object? value) => IsItem<T>(value)
        ? (T)value!
        : throw new ArgumentException(
            $"A list of {typeof(T)} cannot hold {value?.GetType().ToString() ?? "null"}.", nameof(value));

    public static NotSupportedException ReadOnly() => new("The list is read-only. Change its source instead.");
}
