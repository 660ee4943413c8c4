using System.Collections;
using System.Collections.Specialized;

namespace Observant;

/// <inheritdoc/>
internal sealed class SourceRows<T>(IViewListener listener, bool expectsWorkers) : SourceRows
{
    private IEnumerable<T> _source = [];
    private IReadOnlyList<T>? _list;

    public new Column<T> Items { get; } = new();

    protected override Column ItemColumn => Items;

    /// <returns>False if it was connected to this source already.</returns>
    public bool Connect(IEnumerable<T> source)
    {
        if (ReferenceEquals(source, _source))
        {
            return false;
        }

        Disconnect();
        (_source, _list) = (source, source as IReadOnlyList<T>);
        Watch = new SourceWatch(listener, (INotifyCollectionChanged)source);
        return true;
    }

    public override void Disconnect()
    {
        Watch?.Stop();
        Watch = null;
    }

    public override bool Holds(int slot, object? item) => ListGuard.IsItem<T>(item) && Identity.Same(Items[slot], (T)item!);

    public override void Store(int slot, object? item) => Items[slot] = (T)item!;

    public override bool[] Synchronize(Pipeline pipeline)
    {
        IsOutOfStep = true;
        UnverifiedReader = IsInEvent ? null : Environment.CurrentManagedThreadId;
        if (SourceReader.Read(_source, mayMeetWriter: expectsWorkers && !IsInEvent) is not { } items)
        {
            return [];
        }

        int[] slots = Match(items, pipeline);
        var isNew = new bool[Math.Max(SlotCount, items.Count)];
        pipeline.Reserve(isNew.Length);
        for (int i = 0; i < slots.Length; i++)
        {
            if (slots[i] < 0)
            {
                slots[i] = NewSlot();
                isNew[slots[i]] = true;
            }

            Items[slots[i]] = items[i];
        }

        Order.Reload(slots, SlotCount);
        IsOutOfStep = false;
        return isNew;
    }

    protected override bool SourceHasCount(int count) =>
        (_list?.Count ?? (_source as ICollection)?.Count ?? (_source as ICollection<T>)?.Count ?? count) == count;

    protected override bool SourceHasNewItems(NotifyCollectionChangedEventArgs e)
    {
        for (int i = 0; i < (e.NewItems?.Count ?? 0); i++)
        {
            object? item = e.NewItems![i];
            if (!ListGuard.IsItem<T>(item) || (_list is not null && !Identity.Same(_list[e.NewStartingIndex + i], (T)item!)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Finds each item's present row, or -1, and frees the rows that are left over.</summary>
    private int[] Match(List<T> items, Pipeline pipeline)
    {
        int[] old = Order.ToArray();
        int[] slots = new int[items.Count];
        int start = 0;
        for (; start < old.Length && start < slots.Length && Identity.Same(Items[old[start]], items[start]); start++)
        {
            slots[start] = old[start];
        }

        // The rows of an item that is there several times form a chain, and are handed out in their order.
        var firstRow = new Dictionary<Identity.Key<T>, int>(start < slots.Length ? old.Length - start : 0);
        int[] nextRow = new int[old.Length];
        for (int i = old.Length - 1; i >= start && start < slots.Length; i--)
        {
            var key = new Identity.Key<T>(Items[old[i]]);
            nextRow[i] = firstRow.TryGetValue(key, out int next) ? next : -1;
            firstRow[key] = i;
        }

        for (int i = start; i < slots.Length; i++)
        {
            slots[i] = -1;
            if (firstRow.Count > 0 && firstRow.TryGetValue(new(items[i]), out int row) && row >= 0)
            {
                firstRow[new(items[i])] = nextRow[row];
                (slots[i], old[row]) = (old[row], -1);
            }
        }

        foreach (int slot in old.Skip(start).Where(slot => slot >= 0))
        {
            pipeline.Clear(slot);
            FreeSlot(slot);
        }

        return slots;
    }
}
