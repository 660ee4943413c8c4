namespace Observant;

/// <summary>One step of a load: at an index of a collection, some items have given way to others.</summary>
/// <param name="Index">Where the added items start.</param>
/// <param name="Removed">The items that left.</param>
/// <param name="Added">The items that came.</param>
/// <param name="Current">The collection's items after the step.</param>
internal readonly record struct LoadedItems<T>(int Index, T[] Removed, T[] Added, IReadOnlyList<T> Current)
{
    /// <summary>Where the removed items started, which for a move is elsewhere.</summary>
    public int RemovedAt { get; init; } = Index;

    public bool IsAppend => Removed.Length == 0 && Index + Added.Length == Current.Count;
}

/// <summary>
/// Earlier items of a collection, such as its original ones, that loads go into. A load changes them as it changed the
/// collection, so that they go on differing by the user's edits alone. Appending takes constant time.
/// </summary>
internal sealed class Baseline<T>
{
    private List<T> _items;
    private T[]? _array;
    private ItemTally<T>? _counts;

    private Baseline(T[] items) => (_items, _array) = ([.. items], items);

    public int Count => _items.Count;

    // Only a collection with edits needs them.
    private ItemTally<T> Counts
    {
        get
        {
            if (_counts is null)
            {
                (_counts = new()).AddAll(_items, 1);
            }

            return _counts;
        }
    }

    /// <summary>Items are kept as an array until the first load.</summary>
    public static Baseline<T> From(object items) => items as Baseline<T> ?? new Baseline<T>((T[])items);

    /// <inheritdoc cref="From"/>
    public static T[] ToArray(object items) => items is Baseline<T> loaded ? loaded._array ??= [.. loaded._items] : (T[])items;

    public bool Contains(T item) => Counts[item] > 0;

    /// <summary>Takes in a step of an ordered collection that these items were equal to before it.</summary>
    public void Repeat(LoadedItems<T> step)
    {
        _array = null;
        _items.RemoveRange(step.RemovedAt, step.Removed.Length);
        _items.InsertRange(step.Index, step.Added);
        _counts?.AddAll(step.Removed, -1);
        _counts?.AddAll(step.Added, 1);
    }

    /// <summary>Takes in a step of a collection that has been edited. Returns true if it only appended new items.</summary>
    public bool Merge(LoadedItems<T> step)
    {
        if (step.IsAppend && !Array.Exists(step.Added, Contains))
        {
            Repeat(step with { Index = Count, RemovedAt = Count });
            return true;
        }

        _array = null;
        var (block, surplus) = Plan(step);
        var kept = Without(surplus, step.RemovedAt);
        kept.InsertRange(PlaceFor(step, kept), block);
        _items = kept;
        return false;
    }

    // Loading an item that the user had removed, or unloading one that the user had added, only cancels that edit.
    private static int CopiesAfter(int copies, int loaded, int edited) =>
        loaded > 0 && edited < 0 ? copies + Math.Max(0, loaded + edited)
        : loaded < 0 && edited > 0 ? copies + Math.Min(0, loaded + edited)
        : copies + loaded;

    /// <summary>Behind the nearest item that comes before the step in both lists.</summary>
    private static int PlaceFor(LoadedItems<T> step, List<T> kept)
    {
        if (step.Added.Length == 0 || step.Index + step.Added.Length == step.Current.Count)
        {
            return kept.Count;
        }

        var present = new ItemTally<T>();
        present.AddAll(kept, 1);
        int before = step.Index - 1;
        while (before >= 0 && present[step.Current[before]] == 0)
        {
            before--;
        }

        if (before < 0)
        {
            return 0;
        }

        Predicate<T> isNeighbour = item => ItemTally<T>.AreSame(item, step.Current[before]);
        int found = kept.FindIndex(Math.Min(before, kept.Count), isNeighbour);
        return (found >= 0 ? found : kept.FindLastIndex(isNeighbour)) + 1;
    }

    /// <summary>Updates the counts. Returns the items to insert, and how many copies of each must go from elsewhere.</summary>
    private (List<T> Block, ItemTally<T> Surplus) Plan(LoadedItems<T> step)
    {
        ItemTally<T> loaded = new(), current = new(), seen = new(), surplus = new();
        loaded.AddAll(step.Added, 1);
        loaded.AddAll(step.Removed, -1);
        current.AddAll(step.Current, 1);
        foreach (var item in step.Added.Concat(step.Removed).Where(item => seen.Add(item, 1) == 1))
        {
            int copies = Counts[item];
            int wanted = CopiesAfter(copies, loaded[item], edited: current[item] - loaded[item] - copies);
            Counts.Add(item, wanted - copies);
            surplus.Add(item, copies - wanted);
        }

        var placed = new ItemTally<T>();
        var block = step.Added.Where(item => placed.Add(item, 1) <= Counts[item]).ToList();
        surplus.AddAll(block, 1);
        return (block, surplus);
    }

    // Of equal items, those at the step's place are the likeliest to be meant.
    private List<T> Without(ItemTally<T> surplus, int index)
    {
        var goes = new bool[Count];
        int start = Math.Min(index, Count);
        foreach (int place in Enumerable.Range(start, Count - start).Concat(Enumerable.Range(0, start).Reverse()))
        {
            goes[place] = surplus[_items[place]] > 0 && surplus.Add(_items[place], -1) >= 0;
        }

        return [.. _items.Where((_, place) => !goes[place])];
    }
}
