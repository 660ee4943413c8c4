namespace Observant;

/// <summary>Decides when a watcher's method runs after a change, and stops one that keeps setting itself off.</summary>
internal abstract class WatcherRuns(string method)
{
    /// <summary>How many runs in a row may each be set off by the one before.</summary>
    protected const int MostInARow = 100;

    // It flows through awaits and timers, and so tells a change that a run has made from any other.
    private static readonly AsyncLocal<Cause?> CurrentCause = new();

    public Debouncer? Debouncer { get; set; }

    public Action<Exception>? FailureHook { get; set; }

    public abstract void Trigger();

    /// <summary>What a run that is set off from here descends from.</summary>
    protected Cause NextCause()
    {
        var own = CurrentCause.Value;
        while (own is not null && own.Watcher != this)
        {
            own = own.Outer;
        }

        return new Cause(this, (own?.InARow ?? 0) + 1, CurrentCause.Value);
    }

    /// <summary>Runs the method, with nobody waiting for it.</summary>
    protected async Task RunAsync(Cause cause, Func<CancellationToken, Task> run, CancellationToken token)
    {
        if (cause.InARow > MostInARow)
        {
            throw Runaway();
        }

        try
        {
            CurrentCause.Value = cause;
            await run(token).ConfigureAwait(true);
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            // A newer change has taken over.
        }
    }

    protected InvalidOperationException Runaway() => new(
        $"The watcher '{method}' has set itself off {MostInARow} times in a row. It keeps changing a property that it watches.");

    /// <summary>A run, with the runs that led to it.</summary>
    protected sealed record Cause(WatcherRuns Watcher, int InARow, Cause? Outer);
}
