using System.ComponentModel;

namespace Observant;

/// <summary>
/// The rows that pass the query, in its order. Each change to them is written to the outbox. A row for which user code
/// throws is left out, and tried again after later changes.
/// </summary>
internal sealed partial class VisibleRows<T>
{
    private readonly Outbox<T> _outbox;
    private readonly SlotList _visible = new();
    private readonly Queue<int> _faulted = new();
    private readonly Comparison<int> _compare;
    private FirstFailure _failure;
    private Column<T> _results = new();

    public VisibleRows(Outbox<T> outbox) => (_outbox, _compare) = (outbox, Compare);

    /// <summary>Null until the view starts, and again once it has stopped.</summary>
    public Pipeline? Pipeline { get; private set; }

    public T[] ToArray() => Array.ConvertAll(_visible.ToArray(), slot => _results[slot]);

    public void Insert(int sourceIndex, object? item)
    {
        var rows = Pipeline!.Rows;
        int slot = rows.NewSlot();
        Pipeline.Reserve(rows.SlotCount);
        rows.Order.Insert(sourceIndex, slot);
        rows.Store(slot, item);
        Evaluate(slot, 0);
        Show(slot);
    }

    public void Remove(int sourceIndex)
    {
        var rows = Pipeline!.Rows;
        int slot = rows.Order.Take(sourceIndex);
        if (_visible.Contains(slot))
        {
            Hide(_visible.IndexOf(slot));
        }

        Pipeline.Clear(slot);
        rows.FreeSlot(slot);
    }

    public void Replace(int sourceIndex, object? item)
    {
        var rows = Pipeline!.Rows;
        int slot = rows.Order[sourceIndex];
        if (!rows.Holds(slot, item))
        {
            Pipeline.Clear(slot);
        }

        rows.Store(slot, item);
        Evaluate(slot, 0);
        Settle(slot, replaced: true, mayHaveMoved: Pipeline.IsSorted);
    }

    public void Move(int oldSourceIndex, int newSourceIndex)
    {
        var order = Pipeline!.Rows.Order;
        int slot = order.Take(oldSourceIndex);
        order.Insert(newSourceIndex, slot);
        Settle(slot, replaced: false, mayHaveMoved: true);
    }

    /// <summary>
    /// Follows a change of an item. If <paramref name="touch"/> is given, it is passed on for a row that stays.
    /// </summary>
    public void Reevaluate(int slot, int firstStep, PropertyChangedEventArgs? touch)
    {
        var before = _results[slot];
        Evaluate(slot, firstStep);
        if (Settle(slot, replaced: !Identity.Same(before, _results[slot]), Pipeline!.IsSorted) && touch is not null)
        {
            _outbox.Add(new(PendingKind.Touch, _visible.IndexOf(slot), Property: touch));
        }
    }

    /// <summary>
    /// Ends an operation. If user code threw in it, that is reported. Otherwise the rows that threw earlier are tried
    /// until one throws again, which has been reported once and is not repeated.
    /// </summary>
    public void ReportFailureOrRetry(ref FirstFailure failure)
    {
        if (_failure.Occurred)
        {
            failure.TakeFrom(ref _failure);
            return;
        }

        while (_faulted.Count > 0 && !_failure.Occurred)
        {
            int slot = _faulted.Dequeue();
            if (Pipeline!.IsFaulted(slot))
            {
                Reevaluate(slot, 0, null);
            }
        }

        _failure = default;
    }

    private bool Evaluate(int slot, int firstStep)
    {
        try
        {
            Pipeline!.Evaluate(slot, firstStep);
            return true;
        }
        catch (Exception exception)
        {
            Fault(slot, exception);
            return false;
        }
    }

    private void Fault(int slot, Exception? exception)
    {
        if (exception is not null)
        {
            _failure.Add(exception);
        }

        Pipeline!.MarkFaulted(slot);
        _faulted.Enqueue(slot);
    }

    /// <returns>Whether the row was shown and has kept its place.</returns>
    private bool Settle(int slot, bool replaced, bool mayHaveMoved)
    {
        if (_visible.Contains(slot))
        {
            int index = _visible.IndexOf(slot);
            if (Pipeline!.Passes(slot) && (!mayHaveMoved || (FollowsInOrder(index) && FollowsInOrder(index + 1))))
            {
                if (replaced)
                {
                    _outbox.Add(new(PendingKind.Replace, index, _results[slot]));
                }

                return true;
            }

            Hide(index);
        }

        Show(slot);
        return false;
    }

    private void Show(int slot)
    {
        if (!Pipeline!.Passes(slot))
        {
            return;
        }

        int index;
        try
        {
            index = _visible.FindPlace(slot, _compare);
        }
        catch (Exception exception)
        {
            Fault(slot, exception);
            return;
        }

        _visible.Insert(index, slot);
        _outbox.Add(new(PendingKind.Insert, index, _results[slot]));
    }

    /// <summary>
    /// A comparer may look into an item that has changed and not yet said so, and so misplace another row. What always
    /// holds is that two neighbors are in order unless one of them is about to notify. Closing a gap makes new
    /// neighbors, so they are checked, and placed again if they are out of order.
    /// </summary>
    private void Hide(int index)
    {
        Take(index);
        if (!Pipeline!.IsSorted || FollowsInOrder(index))
        {
            return;
        }

        var displaced = new List<int>();
        do
        {
            displaced.Add(Take(index));
            displaced.Add(Take(--index));
        }
        while (!FollowsInOrder(index));

        foreach (int slot in displaced)
        {
            Show(slot);
        }
    }

    private int Take(int index)
    {
        _outbox.Add(new(PendingKind.Remove, index));
        return _visible.Take(index);
    }

    private bool FollowsInOrder(int index)
    {
        try
        {
            return index == 0 || index == _visible.Count || Compare(_visible[index - 1], _visible[index]) < 0;
        }
        catch (Exception exception)
        {
            _failure.Add(exception);
            return false;
        }
    }

    private int Compare(int left, int right)
    {
        int order = Pipeline!.CompareKeys(left, right);
        return order != 0 ? order : Pipeline.Rows.Order.Compare(left, right);
    }
}
