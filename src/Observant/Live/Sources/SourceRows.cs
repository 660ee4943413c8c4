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

    public SourceWatch? Watch { get; protected set; }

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

    /// <summary>How many items an event takes out or puts in.</summary>
    public static int SizeOf(NotifyCollectionChangedEventArgs e) => (e.OldItems?.Count ?? 0) + (e.NewItems?.Count ?? 0);

    public int NewSlot() => _freeSlots.Count > 0 ? _freeSlots.Pop() : SlotCount++;

    public void FreeSlot(int slot) => _freeSlots.Push(slot);

    /// <summary>
    /// Whether an event leads from these rows to the source as it is now. It does not if it lacks an index, comes out
    /// of order or after a missed one, or tells of a change that the rows have already.
    /// </summary>
    public bool CanFollow(NotifyCollectionChangedEventArgs e) =>
        IsInStep()
        && IsWorthFollowing(SizeOf(e))
        && Fits(e)
        && SourceHasCount(Order.Count - (e.OldItems?.Count ?? 0) + (e.NewItems?.Count ?? 0))
        && SourceHasNewItems(e);

    /// <summary>The same for a range, whose steps must each be checked by <see cref="Fits"/> when their turn comes.</summary>
    public bool CanFollow(RangeResetEventArgs range) =>
        IsInStep() && IsWorthFollowing(range.Steps.Sum(SizeOf)) && SourceHasCount(Order.Count + range.Growth);

    /// <summary>Whether an event can be applied to the rows as they are.</summary>
    public bool Fits(NotifyCollectionChangedEventArgs e)
    {
        int removed = e.OldItems?.Count ?? 0;
        int added = e.NewItems?.Count ?? 0;
        bool isSimple = e.Action switch
        {
            NotifyCollectionChangedAction.Move => removed == 1,
            NotifyCollectionChangedAction.Replace => removed == 1 && added == 1 && e.OldStartingIndex == e.NewStartingIndex,
            _ => true,
        };
        if (!isSimple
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

        return true;
    }

    public abstract bool Holds(int slot, object? item);

    public abstract void Store(int slot, object? item);

    /// <summary>Reads the source. Items that are still there keep their rows.</summary>
    /// <returns>For each slot, whether its row is new.</returns>
    public abstract bool[] Synchronize(Pipeline pipeline);

    public abstract void Disconnect();

    protected abstract bool SourceHasCount(int count);

    /// <summary>Whether the source has the event's new items where the event says.</summary>
    protected abstract bool SourceHasNewItems(NotifyCollectionChangedEventArgs e);

    private bool IsInStep()
    {
        bool mayOverlap = UnverifiedReader is { } reader && reader != Environment.CurrentManagedThreadId;
        UnverifiedReader = null;
        return !mayOverlap && !IsOutOfStep;
    }

    // A change of much of the list is quicker to sort as a whole, and comes too seldom to make loading quadratic.
    private bool IsWorthFollowing(int size) => size < ListDifference.Large || size < Order.Count / 2;
}
