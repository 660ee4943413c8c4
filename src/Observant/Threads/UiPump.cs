namespace Observant;

/// <summary>Runs one object's queued deliveries on the UI thread, when it has its turn.</summary>
internal sealed class UiPump(UiContext ui)
{
    private readonly DeliveryQueue _queue = new();
    private readonly UiTurns _turns = UiTurns.Of(ui);
    private volatile Thread? _runner;
    private bool _deliveringList;

    public SynchronizationContext Context => ui.Context;

    /// <summary>Whether it is waiting for a turn. Used under the lock of <see cref="UiTurns"/>.</summary>
    public bool IsInLine { get; set; }

    public bool IsRunningHere => _runner == Thread.CurrentThread;

    /// <returns>False if this is the UI thread and nothing is ahead, so that the caller delivers.</returns>
    public bool TryPost(in Delivery delivery)
    {
        lock (_queue)
        {
            if ((_queue.IsEmpty && MayDeliverHere()) || HasComeRound(delivery))
            {
                return false;
            }

            _queue.Add(delivery);
        }

        _turns.NoteNewWork();
        RequestTurn();
        return true;
    }

    /// <inheritdoc cref="TryPost(in Delivery)"/>
    public bool TryPost(IBacklog backlog, long lastChange)
    {
        lock (_queue)
        {
            // A view over the list that is being delivered changes with it, ahead of whatever was queued later.
            if ((_queue.IsEmpty && MayDeliverHere()) || (_deliveringList && IsRunningHere))
            {
                return false;
            }

            if (lastChange > backlog.Scheduled)
            {
                backlog.Scheduled = lastChange;
                _queue.Add(new(backlog, lastChange));
            }
        }

        _turns.NoteNewWork();
        RequestTurn();
        return true;
    }

    public void Run()
    {
        // A handler that shows a modal dialog pumps messages, and so comes here again on the same thread.
        Thread? outerRunner;
        bool outerDeliveringList;
        lock (_queue)
        {
            if (_runner is not null && !IsRunningHere)
            {
                return;
            }

            (outerRunner, outerDeliveringList) = (_runner, _deliveringList);
            _runner = Thread.CurrentThread;
            ui.NoteCurrentThread();
            _queue.StartBatch();
        }

        try
        {
            RunBatch();
        }
        finally
        {
            // An exception goes to the context, as that of any handler on the UI thread does. The rest is posted again.
            lock (_queue)
            {
                (_runner, _deliveringList) = (outerRunner, outerDeliveringList);
            }

            RequestTurn();
        }
    }

    private bool MayDeliverHere() => _runner is null ? ui.IsCurrent : IsRunningHere;

    // An event that is being delivered has led back to its own object. Only the wave that it began can end such a cycle.
    private bool HasComeRound(in Delivery delivery) =>
        IsRunningHere && !_deliveringList && Wave.Current.IsRaising(delivery.Target);

    private void RequestTurn()
    {
        lock (_queue)
        {
            if (_queue.IsEmpty)
            {
                return;
            }
        }

        _turns.Request(this);
    }

    private void RunBatch()
    {
        while (TryTake(out var delivery))
        {
            if (!RunOrPutBack(delivery) || _turns.IsOver)
            {
                return;
            }
        }
    }

    private bool RunOrPutBack(in Delivery delivery)
    {
        bool isUnfinished;
        try
        {
            delivery.Run(_turns);
        }
        finally
        {
            isUnfinished = delivery.IsUnfinished;
            if (isUnfinished)
            {
                lock (_queue)
                {
                    _queue.PutBack(delivery);
                }
            }
        }

        return !isUnfinished;
    }

    private bool TryTake(out Delivery delivery)
    {
        lock (_queue)
        {
            bool any = _queue.TryTake(out delivery);
            _deliveringList = any && delivery.Backlog is not null;
            return any;
        }
    }
}
