namespace Observant;

/// <summary>The runs of an async watcher: they take turns, or each change cancels the one before.</summary>
internal sealed class AsyncWatcherRuns(string method, Func<CancellationToken, Task> run, bool takesTurns) : WatcherRuns(method)
{
    private readonly object _gate = new();
    private CancellationTokenSource? _latest;
    private bool _isRunning;
    private (Cause Cause, SynchronizationContext? Context)? _waiting;

    public override void Trigger()
    {
        var cause = NextCause();
        if (takesTurns)
        {
            AfterQuiet(() => RunInTurn(cause));
            return;
        }

        // The earlier run is cancelled now, and not after the quiet: its result is out of date already.
        var cancellation = new CancellationTokenSource();
        try
        {
            Interlocked.Exchange(ref _latest, cancellation)?.Cancel();
        }
        finally
        {
            AfterQuiet(() => RunUnlessOvertaken(cause, cancellation.Token));
        }
    }

    private void AfterQuiet(Action start)
    {
        if (Debouncer is null)
        {
            start();
        }
        else
        {
            Debouncer.Restart(start);
        }
    }

    private void RunUnlessOvertaken(Cause cause, CancellationToken token)
    {
        if (!token.IsCancellationRequested)
        {
            AsyncFailure.Observe(RunAsync(cause, run, token), FailureHook);
        }
    }

    private void RunInTurn(Cause cause)
    {
        lock (_gate)
        {
            if (_isRunning)
            {
                _waiting = (cause, SynchronizationContext.Current);
                return;
            }

            _isRunning = true;
        }

        TakeTurn(cause);
    }

    private async void TakeTurn(Cause cause)
    {
        try
        {
            await RunAsync(cause, run, CancellationToken.None).ConfigureAwait(true);
        }
        catch (Exception exception) when (FailureHook is not null)
        {
            FailureHook(exception);
        }
        finally
        {
            StartWaiting();
        }
    }

    private void StartWaiting()
    {
        (Cause Cause, SynchronizationContext? Context)? waiting;
        lock (_gate)
        {
            (waiting, _waiting) = (_waiting, null);
            _isRunning = waiting is not null;
        }

        if (waiting is not var (cause, context))
        {
            return;
        }

        if (context is null || context == SynchronizationContext.Current)
        {
            TakeTurn(cause);
        }
        else
        {
            context.Post(_ => TakeTurn(cause), null);
        }
    }
}
