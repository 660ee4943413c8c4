namespace Observant;

/// <summary>Runs the latest action that it was given once there has been a time of quiet, on the context that gave it.</summary>
/// <param name="quiet">How long.</param>
/// <param name="startTimer">Starts a timer that fires once. Null for the system's clock.</param>
internal sealed class Debouncer(TimeSpan quiet, Func<TimerCallback, TimeSpan, IDisposable>? startTimer)
{
    private Wait? _latest;

    public void Restart(Action action)
    {
        var wait = new Wait(this, action, SynchronizationContext.Current);
        Interlocked.Exchange(ref _latest, wait)?.Timer?.Dispose();
        wait.Timer = startTimer is null
            ? new Timer(wait.OnElapsed, null, quiet, Timeout.InfiniteTimeSpan)
            : startTimer(wait.OnElapsed, quiet);
    }

    private sealed class Wait(Debouncer debouncer, Action action, SynchronizationContext? context)
    {
        public IDisposable? Timer { get; set; }

        // A test's clock fires on the test's own thread, and the test then expects the action to have run.
        public void OnElapsed(object? state)
        {
            Timer?.Dispose();
            if (context is null || context == SynchronizationContext.Current)
            {
                RunIfLatest(null);
            }
            else
            {
                context.Post(RunIfLatest, null);
            }
        }

        // Another change may have come while the post waited.
        private void RunIfLatest(object? state)
        {
            if (Interlocked.CompareExchange(ref debouncer._latest, null, this) == this)
            {
                action();
            }
        }
    }
}
