namespace Observant;

/// <summary>A view's rows, as its outbox reads them under the engine's lock.</summary>
internal interface IShownRows<T>
{
    T[] ToArray();

    /// <summary>The items whose edits a Reset would cost, or null if there are none.</summary>
    /// <param name="isFromWorker">The Reset may come at any moment, and not from something that the user did.</param>
    HashSet<Identity.Key<T>>? ItemsThatForbidReset(bool isFromWorker);
}

/// <summary>
/// Carries changes from the rows to the published list and its subscribers: in order, never nested, and on the right
/// thread. Whoever finds a delivery under way leaves its changes to that one. Locks are taken engine first, list second.
/// </summary>
internal sealed class Outbox<T>(PublishedList<T> list, object engineGate, Func<IShownRows<T>> rows) : IBacklog
{
    private readonly Backlog<T> _backlog = new();
    private List<PendingChange<T>>? _batch;
    private bool _delivering;
    private bool _isResetFromWorker;

    private enum Next
    {
        Nothing,
        Change,
        Reset,
        OtherThread,
    }

    public WrapperBin Wrappers { get; } = new(list.Gate);

    public long Scheduled { get; set; }

    private bool IsOnWorker => list.Dispatcher?.AllowsCurrentThread == false;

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
                _isResetFromWorker = IsOnWorker;
                Wrappers.StartHiding();
            }
        }
    }

    /// <summary>Gathers the insertions, removals and replacements that follow. The caller holds the engine's lock.</summary>
    public void BeginBatch() => _batch = [];

    /// <summary>Queues what was gathered: one by one if that is few or a row is being edited, or else as one change.</summary>
    public void EndBatch()
    {
        var batch = _batch!;
        _batch = null;
        if (batch.Count < ListDifference.Large || rows().ItemsThatForbidReset(IsOnWorker) is not null)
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
            Deliver(long.MaxValue, null, ref failure);
        }
        else if (LastPendingChange() is { } lastChange && !pump.TryPost(this, lastChange))
        {
            Deliver(lastChange, null, ref failure);
        }

        Wrappers.DisposeDue(ref failure);
    }

    public void Deliver(long lastChange, UiTurns turn)
    {
        var failure = default(FirstFailure);
        Deliver(lastChange, turn, ref failure);
        failure.ThrowIfAny();
    }

    public bool HasDelivered()
    {
        lock (list.Gate)
        {
            return _delivering || !_backlog.HasDue;
        }
    }

    private long? LastPendingChange()
    {
        lock (list.Gate)
        {
            return _backlog.IsEmpty ? null : _backlog.Written;
        }
    }

    private void Deliver(long lastChange, UiTurns? turn, ref FirstFailure failure)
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
                next = Decide(mayStop: !first && turn is { IsOver: true });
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
                case Next.Change when pending.Kind == PendingKind.Move:
                    list.Move(pending, ref failure);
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

    private Next Decide(bool mayStop)
    {
        var next = mayStop || !_backlog.HasDue ? Next.Nothing
            : IsOnWorker ? Next.OtherThread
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

        return pending.Kind is PendingKind.Retire or PendingKind.Touch or PendingKind.Move ? default : list.Apply(pending);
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
            var items = rows().ToArray();
            var edited = rows().ItemsThatForbidReset(_isResetFromWorker);
            lock (list.Gate)
            {
                if (!_backlog.IsCollapsed || IsOnWorker)
                {
                    return;
                }

                if (edited is not null)
                {
                    _backlog.SpellOut(InsteadOfReset(list.ToArray(), items, edited));
                    return;
                }

                Restart(items);
                subscribers = list.Subscribers;
            }
        }

        subscribers.Raise(list.Sender, ListChange<T>.Everything, ref failure);
    }

    /// <summary>A grid cancels its open edit on a Reset, so it gets single changes, however many.</summary>
    private IEnumerable<PendingChange<T>> InsteadOfReset(T[] before, T[] after, HashSet<Identity.Key<T>> edited)
    {
        var changes = ListPatch.Changes(before, after, ListPatch.Around(before, after, edited));
        var touches = Enumerable.Range(0, list.ItemChanged is null ? 0 : after.Length)
            .Where(index => !edited.Contains(new(after[index])))
            .Select(index => new PendingChange<T>(PendingKind.Touch, index, Property: new(null)));
        return changes.Concat(touches).Append(new(PendingKind.Retire, Wrappers.StopHiding()));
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
