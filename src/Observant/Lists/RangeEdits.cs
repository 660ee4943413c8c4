using System.Collections.Specialized;

namespace Observant;

/// <summary>A list that <see cref="RangeEdits"/> can work on.</summary>
internal interface IRangeTarget<T>
{
    int Count { get; }

    /// <summary>Grows by one with each change, which shows whether a handler made one of its own.</summary>
    int Version { get; }

    T this[int index] { get; }

    T[] ToArray();

    void Insert(int index, T item);

    void RemoveAt(int index);

    /// <summary>Stores items that equal the present ones, and raises nothing.</summary>
    void Overwrite(T[] items);

    /// <summary>
    /// Replaces a range and raises one Reset, which is <paramref name="change"/>. <paramref name="oneByOne"/> has the same
    /// effect, item by item.
    /// </summary>
    void Splice(int index, int count, T[] items, in ListChange<T> change, Action oneByOne);
}

/// <summary>
/// The range operations of both lists. User code (an enumerator, a predicate) has finished before the first change,
/// so if it throws the list is untouched. A small range is applied one item at a time, so that each handler sees the
/// list in the state that its event describes.
/// </summary>
internal static class RangeEdits
{
    public static void Insert<T>(IRangeTarget<T> list, int index, T[] items)
    {
        ListGuard.Below(index, list.Count + 1);
        bool appends = index == list.Count;
        if (items.Length < ListDifference.Large)
        {
            OneByOne();
            return;
        }

        list.Splice(index, 0, items, ListChange<T>.Range(NotifyCollectionChangedAction.Add, items, index), OneByOne);

        void OneByOne()
        {
            for (int i = 0; i < items.Length; i++)
            {
                list.Insert(appends ? list.Count : Math.Min(index + i, list.Count), items[i]);
            }
        }
    }

    public static void Remove<T>(IRangeTarget<T> list, int index, int count)
    {
        ListGuard.Below(index, list.Count + 1);
        if (count < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(count), count, "The count is negative.");
        }

        if (count > list.Count - index)
        {
            throw new ArgumentException($"{count} items from index {index} reach past the list's {list.Count}.", nameof(count));
        }

        if (count < ListDifference.Large)
        {
            OneByOne();
            return;
        }

        T[] removed = [.. Enumerable.Range(index, count).Select(i => list[i])];
        list.Splice(index, count, [], ListChange<T>.Range(NotifyCollectionChangedAction.Remove, removed, index), OneByOne);

        void OneByOne()
        {
            for (int i = index + count - 1; i >= index; i--)
            {
                if (i < list.Count)
                {
                    list.RemoveAt(i);
                }
            }
        }
    }

    public static int RemoveAll<T>(IRangeTarget<T> list, Predicate<T> match)
    {
        int version = list.Version;
        var items = list.ToArray();
        var kept = new List<T>(items.Length);
        var doomed = new List<int>();
        for (int i = 0; i < items.Length; i++)
        {
            if (match(items[i]))
            {
                doomed.Add(i);
            }
            else
            {
                kept.Add(items[i]);
            }
        }

        if (list.Version != version)
        {
            throw new InvalidOperationException("The predicate changed the list that it was asked about.");
        }

        if (doomed.Count < ListDifference.Large)
        {
            OneByOne();
        }
        else
        {
            var removals = Enumerable.Reverse(doomed).Select(index => ListChange<T>.Removed(items[index], index));
            list.Splice(0, items.Length, [.. kept], ListChange<T>.Batch(removals), OneByOne);
        }

        return doomed.Count;

        void OneByOne()
        {
            for (int i = doomed.Count - 1; i >= 0; i--)
            {
                // Once a handler has changed the list too, the indexes are stale and the item is looked for.
                var item = items[doomed[i]];
                int index = list.Version == version++
                    ? doomed[i]
                    : Array.FindLastIndex(list.ToArray(), x => Identity.Same(x, item));
                if (index >= 0)
                {
                    list.RemoveAt(index);
                }
            }
        }
    }

    public static void ReplaceAll<T>(IRangeTarget<T> list, T[] items)
    {
        if (ListDifference.Between(list.ToArray(), items) is not { } difference)
        {
            list.Splice(0, list.Count, items, ListChange<T>.Everything, () =>
            {
                Remove(list, 0, list.Count);
                Insert(list, 0, items);
            });
            return;
        }

        foreach (int index in difference.Removed.Where(index => index < list.Count))
        {
            list.RemoveAt(index);
        }

        foreach (int index in difference.Inserted)
        {
            list.Insert(Math.Min(index, list.Count), items[index]);
        }

        // Equal values can still differ, as 1.0m and 1.00m do, and it is the given ones that the list must hold.
        if (typeof(T).IsValueType && ListDifference.Between(list.ToArray(), items) is { Removed: [], Inserted: [] })
        {
            list.Overwrite(items);
        }
    }
}
