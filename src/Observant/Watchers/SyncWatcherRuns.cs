namespace Observant;

/// <summary>The runs of a watcher that returns nothing. One that sets itself off runs again when it has returned.</summary>
internal sealed class SyncWatcherRuns(string method, Action run) : WatcherRuns(method)
{
    private readonly object _gate = new();
    private bool _isRunning;
    private bool _isDue;

    public override void Trigger()
    {
        if (Debouncer is null)
        {
            RunWhileDue();
        }
        else
        {
            RunAfterQuiet(Debouncer, NextCause());
        }
    }

    private void RunAfterQuiet(Debouncer debouncer, Cause cause) =>
        debouncer.Restart(() => AsyncFailure.Observe(RunAsync(cause, RunAsTask, CancellationToken.None), FailureHook));

    private Task RunAsTask(CancellationToken token)
    {
        run();
        return Task.CompletedTask;
    }

    private void RunWhileDue()
    {
        lock (_gate)
        {
            _isDue = true;
            if (_isRunning)
            {
                return;
            }

            _isRunning = true;
        }

        // A run that throws does not excuse the one that it made due.
        var failure = default(FirstFailure);
        for (int inARow = 1; TakeDue(); inARow++)
        {
            if (inARow > MostInARow)
            {
                failure.Add(Runaway());
            }
            else
            {
                failure.Run(this, static runs => runs.RunOnce());
            }
        }

        failure.ThrowIfAny();
    }

    private bool TakeDue()
    {
        lock (_gate)
        {
            (_isRunning, _isDue) = (_isDue, false);
            return _isRunning;
        }
    }

    private void RunOnce()
    {
        try
        {
            run();
        }
        catch (Exception exception) when (FailureHook is not null)
        {
            FailureHook(exception);
        }
    }
}
