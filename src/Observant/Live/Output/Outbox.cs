namespace Observant;

/// <summary>
/// Carries changes from the rows to the published list and its subscribers: in order, never nested, and on the right
/// thread. Whoever finds a delivery under way leaves its changes to that one. Locks are taken engine first, list second.
/// </summary>
internal sealed class Outbox<T>(PublishedList<T> list, object engineGate, Func<T[]> readRows) : IBacklog
{
    private readonly Backlog<T> _backlog = new();
    private List<PendingChange<T>>? _batch;
    private bool _delivering;

    private enum Next
    {
        Nothing,
        Change,
        Reset,
        OtherThread,
    }

    public WrapperBin Wrappers { get; } = new(list.Gate);

    public long Scheduled { get; set; }

    public void Add(in PendingChange<T> change)
    {
        if (_batch is not null)
        {
            _batch.Add(change);
            return;
        }

        lock (list.Gate)
        {
            _backlog.Add(change);
            if (_backlog.IsCollapsed && list.Dispatcher is not null)
            {
                Wrappers.StartHiding();
            }
        }
    }

    /// <summary>Gathers the insertions, removals and replacements that follow. The caller holds the engine's lock.</summary>
    public void BeginBatch() => _batch = [];

    /// <summary>Queues what was gathered: one by one if that is few, and otherwise as one change.</summary>
    public void EndBatch()
    {
        var batch = _batch!;
        _batch = null;
        if (batch.Count < ListDifference.Large)
        {
            batch.ForEach(change => Add(change));
        }
        else
        {
            Add(new(PendingKind.Batch, 0, Batch: batch));
        }
    }

    /// <summary>Queues the disposal of the wrappers that an operation retired, behind the changes that it made.</summary>
    public void EndOperation()
    {
        if (Wrappers.NewlyRetired > 0)
        {
            Add(new(PendingKind.Retire, Wrappers.NewlyRetired));
            Wrappers.NewlyRetired = 0;
        }
    }

    /// <summary>Forgets the backlog, and shows <paramref name="items"/>, if given, without an event.</summary>
    public void Restart(T[]? items)
    {
        lock (list.Gate)
        {
            _backlog.Clear();
            Wrappers.ReleaseAll();
            if (items is not null)
            {
                list.Load(items);
            }
        }
    }

    /// <summary>Delivers the backlog now, or has the UI thread do so.</summary>
    public void Flush(ref FirstFailure failure)
    {
        if (list.Dispatcher?.PumpIfNeeded() is not { } pump)
        {
            Deliver(long.MaxValue, ref failure);
        }
        else if (LastPendingChange() is { } lastChange && !pump.TryPost(this, lastChange))
        {
            Deliver(lastChange, ref failure);
        }

        Wrappers.DisposeDue(ref failure);
    }

    public void Deliver(long lastChange)
    {
        var failure = default(FirstFailure);
        Deliver(lastChange, ref failure);
        failure.ThrowIfAny();
    }

    private long? LastPendingChange()
    {
        lock (list.Gate)
        {
            return _backlog.IsEmpty ? null : _backlog.Written;
        }
    }

    private void Deliver(long lastChange, ref FirstFailure failure)
    {
        for (bool first = true; ; first = false)
        {
            Next next;
            PendingChange<T> pending = default;
            ListChange<T> change = default;
            ListSubscribers subscribers;
            lock (list.Gate)
            {
                if (first)
                {
                    _backlog.Release(lastChange);
                    if (_delivering)
                    {
                        return;
                    }
                }

                // Subscribers are read together with the change: one that comes later has seen it in the list already.
                next = Decide();
                subscribers = list.Subscribers;
                if (next == Next.Change)
                {
                    pending = _backlog.Take();
                    change = Apply(pending);
                }
            }

            switch (next)
            {
                case Next.Nothing:
                    return;
                case Next.OtherThread:
                    HandOver();
                    return;
                case Next.Reset:
                    DeliverReset(ref failure);
                    break;
                case Next.Change when pending.Kind == PendingKind.Touch:
                    DeliverTouch(pending, ref failure);
                    break;
                case Next.Change when pending.Kind != PendingKind.Retire:
                    subscribers.Raise(list.Sender, change, ref failure);
                    break;
            }

            Wrappers.DisposeDue(ref failure);
        }
    }

    private Next Decide()
    {
        var next = !_backlog.HasDue ? Next.Nothing
            : list.Dispatcher?.AllowsCurrentThread == false ? Next.OtherThread
            : _backlog.IsCollapsed ? Next.Reset
            : Next.Change;
        _delivering = next is Next.Change or Next.Reset;
        return next;
    }

    private ListChange<T> Apply(in PendingChange<T> pending)
    {
        if (pending.Kind == PendingKind.Retire)
        {
            Wrappers.Release(pending.Index);
        }

        return pending.Kind is PendingKind.Retire or PendingKind.Touch ? default : list.Apply(pending);
    }

    /// <summary>A UI thread claimed the list while this thread was delivering, and the rest is for that one to do.</summary>
    private void HandOver()
    {
        if (LastPendingChange() is { } lastChange)
        {
            list.Dispatcher!.PumpIfNeeded()!.TryPost(new Delivery(this, lastChange));
        }
    }

    private void DeliverReset(ref FirstFailure failure)
    {
        ListSubscribers subscribers;
        lock (engineGate)
        {
            var items = readRows();
            lock (list.Gate)
            {
                if (!_backlog.IsCollapsed || list.Dispatcher?.AllowsCurrentThread == false)
                {
                    return;
                }

                Restart(items);
                subscribers = list.Subscribers;
            }
        }

        subscribers.Raise(list.Sender, ListChange<T>.Everything, ref failure);
    }

    private void DeliverTouch(in PendingChange<T> touch, ref FirstFailure failure)
    {
        try
        {
            list.ItemChanged!(touch.Index, touch.Property!);
        }
        catch (Exception exception)
        {
            failure.Add(exception);
        }
    }
}
