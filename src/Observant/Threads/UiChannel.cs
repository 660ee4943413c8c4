namespace Observant;

/// <summary>One object's way to the UI thread: which thread that is, and the queue of what waits for it.</summary>
internal sealed class UiChannel
{
    private UiContext? _ui;
    private UiPump? _pump;

    /// <summary>Captures the current synchronization context, if there is one.</summary>
    public UiChannel() => _ui = UiContext.Capture();

    public UiChannel(SynchronizationContext context)
    {
        _ui = new(context);
        if (!_ui.IsCurrent)
        {
            // The context may be a copy of this thread's. Only running on it shows which thread it belongs to.
            context.Post(static ui => ((UiContext)ui!).NoteCurrentThread(), _ui);
        }
    }

    /// <summary>Whether this thread may change a UI-side list: any thread may, until there is a context.</summary>
    public bool AllowsCurrentThread => Volatile.Read(ref _ui) is not { } ui || ui.IsCurrent || IsDeliveringQueued;

    /// <summary>Whether this thread is delivering what was queued for it.</summary>
    public bool IsDeliveringQueued => Volatile.Read(ref _pump)?.IsRunningHere == true;

    /// <summary>Adopts the current synchronization context, if there is none yet.</summary>
    public void Claim()
    {
        if (_ui is null && UiContext.Capture() is { } ui)
        {
            Interlocked.CompareExchange(ref _ui, ui, null);
        }
    }

    /// <summary>Returns the queue to go through, or null if there is certainly nothing to wait for.</summary>
    public UiPump? PumpIfNeeded()
    {
        if (Volatile.Read(ref _pump) is { } pump)
        {
            return pump;
        }

        if (Volatile.Read(ref _ui) is not { } ui || ui.IsCurrent)
        {
            return null;
        }

        Interlocked.CompareExchange(ref _pump, new(ui), null);
        return _pump;
    }
}
