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

    public static bool IsItem<T>(object? value) => value is T || (value is null && default(T) is null);

    public static T AsItem<T>(object? value) => IsItem<T>(value)
        ? (T)value!
        : throw new ArgumentException(
            $"A list of {typeof(T)} cannot hold {value?.GetType().ToString() ?? "null"}.", nameof(value));

    public static NotSupportedException ReadOnly() => new("The list is read-only. Change its source instead.");
}
