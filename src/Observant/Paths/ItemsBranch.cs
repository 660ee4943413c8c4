using System.Collections;
using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// A copy of a collection's items, since a Reset does not say which have left. Only which items it has matters. Their order
/// is kept as far as events give it, so that an index finds an item without a search.
/// </summary>
internal sealed class ItemsBranch(Place place) : Branch(place)
{
    private const int Unknown = -1;

    /// <summary>Holds an array, whose first <see cref="_count"/> items are the copy.</summary>
    private Held _copy;
    private int _count = Unknown;

    private object?[] Items => (object?[]?)_copy.Value ?? [];

    /// <summary>
    /// The items of the moment, or null if a writer on another thread got in between. Its event is still to come.
    /// </summary>
    public static object?[]? Read(object collection)
    {
        // Anything else is a lazy sequence, which may be endless or have effects.
        int? count = UntypedCollections.CountOf(collection);
        if (collection is not IEnumerable sequence || (count is null && !SourceHandlers.ReportsItems(collection)))
        {
            return [];
        }

        try
        {
            object?[] items = count > 0 ? new object?[count.Value] : [];
            int read = 0;
            foreach (object? item in count == 0 ? Array.Empty<object>() : sequence)
            {
                Reserve(ref items, read + 1);
                items[read++] = item;
            }

            Array.Resize(ref items, read);
            return items;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    public int TakeTicket() => _copy.TakeTicket();

    /// <summary>Stores what <see cref="Read"/> gave, as <see cref="Held.Store"/> does, and returns the items that lost.</summary>
    public object?[] Store(int ticket, object?[]? items)
    {
        object?[] stored = items ?? [];
        object?[] lost = IsClosed ? stored : (object?[]?)_copy.Store(ticket, stored) ?? [];
        if (_copy.Value == stored)
        {
            _count = items?.Length ?? Unknown;
        }

        return lost;
    }

    public object?[] Close() => (object?[]?)_copy.Close() ?? [];

    /// <summary>
    /// Applies an event whole, or not at all. An event can arrive late, twice or out of order when handlers edit the list or
    /// another thread does. Each of those leaves a count that disagrees, or an item that is not here.
    /// </summary>
    public bool TryApply(NotifyCollectionChangedEventArgs e, int? countNow)
    {
        int removed = e.OldItems?.Count ?? 0;
        int added = e.NewItems?.Count ?? 0;
        int countAfter = _count - removed + added;
        if (IsClosed || _count == Unknown || _copy.IsBeingRead || countAfter != (countNow ?? countAfter))
        {
            return false;
        }

        int from = removed == 0 ? 0 : Locate(e.OldItems!, e.OldStartingIndex);
        if (from == Unknown)
        {
            return false;
        }

        RemoveRange(from, removed);
        Insert((uint)e.NewStartingIndex <= (uint)_count ? e.NewStartingIndex : _count, e.NewItems, added);
        return true;
    }

    private static void Reserve(ref object?[] items, int count)
    {
        if (count > items.Length)
        {
            Array.Resize(ref items, Math.Max(count, items.Length + (items.Length / 2)));
        }
    }

    private int Locate(IList wanted, int index)
    {
        if (HasAt(wanted, index))
        {
            return index;
        }

        int found = _count - wanted.Count;
        while (found >= 0 && !HasAt(wanted, found))
        {
            found--;
        }

        return Math.Max(found, Unknown);
    }

    private bool HasAt(IList wanted, int index)
    {
        var items = Items;
        bool matches = index >= 0 && index <= _count - wanted.Count;
        for (int offset = 0; matches && offset < wanted.Count; offset++)
        {
            matches = items[index + offset] == wanted[offset];
        }

        return matches;
    }

    private void RemoveRange(int index, int count)
    {
        if (count > 0)
        {
            Array.Copy(Items, index + count, Items, index, _count - index - count);
            _count -= count;
            Array.Clear(Items, _count, count);
        }
    }

    private void Insert(int index, IList? added, int count)
    {
        var items = Items;
        Reserve(ref items, _count + count);
        Array.Copy(items, index, items, index + count, _count - index);
        for (int offset = 0; offset < count; offset++)
        {
            items[index + offset] = added![offset];
        }

        _count += count;
        _copy.Store(_copy.TakeTicket(), items);
    }
}
