using System.ComponentModel;

namespace Observant;

/// <summary>
/// The rows that pass the query, in its order. Each change to them is written to the outbox. A row for which user code
/// throws is left out, and tried again after later changes.
/// </summary>
internal sealed partial class VisibleRows<T>
{
    private readonly Outbox<T> _outbox;
    private readonly IViewListener _view;
    private readonly SlotList _visible = new();
    private readonly Queue<int> _faulted = new();
    private readonly Comparison<int> _compare;
    private FirstFailure _failure;
    private Column<T> _results = new();

    public VisibleRows(Outbox<T> outbox, IViewListener view)
    {
        (_outbox, _view) = (outbox, view);
        _compare = (slot, shown) => IsLoose(shown) ? CompareWithLoose(slot, shown) : Compare(slot, shown);
    }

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
        Forget(slot);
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
            Forget(slot);
            Pipeline.Clear(slot);
        }
        else if (TryHold(slot))
        {
            Reevaluate(slot, 0, null);
            return;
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
        if (!IsLoose(slot))
        {
            Settle(slot, replaced: false, mayHaveMoved: true);
        }
    }

    /// <summary>
    /// Follows a change of an item. If <paramref name="touch"/> is given, it is passed on for a row that stays.
    /// </summary>
    public void Reevaluate(int slot, int firstStep, PropertyChangedEventArgs? touch)
    {
        var before = _results[slot];
        bool isHeld = TryHold(slot);
        if (isHeld)
        {
            Reproject(slot, firstStep);
        }
        else
        {
            Evaluate(slot, firstStep);
        }

        bool replaced = !Identity.Same(before, _results[slot]);
        if (Settle(slot, replaced, mayHaveMoved: Pipeline!.IsSorted && !isHeld) && touch is not null)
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
}
