using System.Collections.Specialized;

namespace Observant;

/// <summary>A view's own record of its source: one row for each entry, in the source's order.</summary>
internal abstract class SourceRows
{
    private readonly Stack<int> _freeSlots = new();

    public SlotList Order { get; } = new();

    /// <summary>Every slot in use is below this.</summary>
    public int SlotCount { get; private set; }

    public Column Items => ItemColumn;

    public SourceFeed? Feed { get; protected set; }

    /// <summary>The last read of the source failed, so the rows cannot be trusted.</summary>
    public bool IsOutOfStep { get; protected set; }

    /// <summary>This thread is inside the source's event, and so is its only writer.</summary>
    public bool IsInEvent { get; set; }

    protected abstract Column ItemColumn { get; }

    /// <summary>
    /// The thread that last read the source outside an event. If the next event comes from another, the read may have
    /// overlapped that very change, so the source is read again from the writer's thread, where it stands still.
    /// </summary>
    protected int? UnverifiedReader { get; set; }

    public int NewSlot() => _freeSlots.Count > 0 ? _freeSlots.Pop() : SlotCount++;

    public void FreeSlot(int slot) => _freeSlots.Push(slot);

    /// <summary>
    /// Whether an event leads from these rows to the source as it is now. It does not if it lacks an index, comes out
    /// of order or after a missed one, or tells of a change that the rows have already.
    /// </summary>
    public bool CanFollow(NotifyCollectionChangedEventArgs e)
    {
        bool mayOverlap = UnverifiedReader is { } reader && reader != Environment.CurrentManagedThreadId;
        UnverifiedReader = null;
        int removed = e.OldItems?.Count ?? 0;
        int added = e.NewItems?.Count ?? 0;
        bool isSimple = e.Action switch
        {
            NotifyCollectionChangedAction.Move => removed == 1,
            NotifyCollectionChangedAction.Replace => removed == 1 && added == 1 && e.OldStartingIndex == e.NewStartingIndex,
            _ => removed + added < ListDifference.Large,
        };
        if (mayOverlap || IsOutOfStep || !isSimple
            || (removed > 0 && (e.OldStartingIndex < 0 || e.OldStartingIndex > Order.Count - removed))
            || (added > 0 && (e.NewStartingIndex < 0 || e.NewStartingIndex > Order.Count - removed)))
        {
            return false;
        }

        for (int i = 0; i < removed; i++)
        {
            if (!Holds(Order[e.OldStartingIndex + i], e.OldItems![i]))
            {
                return false;
            }
        }

        return SourceAgrees(Order.Count - removed + added, e);
    }

    public abstract bool Holds(int slot, object? item);

    public abstract void Store(int slot, object? item);

    /// <summary>Reads the source. Items that are still there keep their rows.</summary>
    /// <returns>For each slot, whether its row is new.</returns>
    public abstract bool[] Synchronize(Pipeline pipeline);

    public abstract void Disconnect();

    /// <summary>Whether the source has this many items, and the event's new items where the event says.</summary>
    protected abstract bool SourceAgrees(int count, NotifyCollectionChangedEventArgs e);
}
