using System.Collections.Specialized;

namespace Observant;

/// <summary>The ways into live views and data binding from any observable list.</summary>
public static class ObservableListExtensions
{
    /// <summary>Starts a query whose result follows the list and its items.</summary>
    /// <exception cref="ArgumentException">The list does not implement <see cref="INotifyCollectionChanged"/>.</exception>
    public static LiveQuery<T> Live<T>(this IEnumerable<T> source)
    {
        if (ListGuard.NotNull(source) is not INotifyCollectionChanged)
        {
            throw new ArgumentException(
                $"{source.GetType()} does not implement INotifyCollectionChanged, so its changes cannot be followed. " +
                "Use an ObservableList<T> or an ObservableCollection<T>, and call Live() before any LINQ operator.",
                nameof(source));
        }

        return new(source, builder => builder.From(source), isOrdered: false);
    }

    /// <summary>Adapts the list for a WinForms grid, with item changes and sorting by column.</summary>
    /// <param name="source">The list. The adapter writes through to it, unless it is read-only.</param>
    /// <param name="createItem">Makes the item for the grid's new row. Without it, the grid offers none.</param>
    /// <exception cref="ArgumentException">The list does not implement <see cref="INotifyCollectionChanged"/>.</exception>
    public static BindingListAdapter<T> AsBindingList<T>(this IEnumerable<T> source, Func<T>? createItem = null) =>
        new(source, createItem);
}
