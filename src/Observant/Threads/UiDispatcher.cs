using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>Brings one object's notifications to the UI thread, in order. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UiDispatcher
{
    private UiContext? _ui;
    private UiPump? _pump;

    /// <summary>Captures the current synchronization context, if there is one.</summary>
    public UiDispatcher() => _ui = UiContext.Capture();

    internal UiDispatcher(SynchronizationContext context)
    {
        _ui = new(context);
        if (!_ui.IsCurrent)
        {
            // The context may be a copy of this thread's. Only running on it shows which thread it belongs to.
            context.Post(static ui => ((UiContext)ui!).NoteCurrentThread(), _ui);
        }
    }

    /// <summary>Whether this thread may change a UI-side list: any thread may, until there is a context.</summary>
    internal bool AllowsCurrentThread =>
        Volatile.Read(ref _ui) is not { } ui || ui.IsCurrent || Volatile.Read(ref _pump)?.IsRunningHere == true;

    /// <summary>Adopts the current synchronization context, if there is none yet.</summary>
    public void Claim()
    {
        if (_ui is null && UiContext.Capture() is { } ui)
        {
            Interlocked.CompareExchange(ref _ui, ui, null);
        }
    }

    /// <summary>Queues a property notification for the UI thread, unless it can be delivered here and now.</summary>
    /// <returns>False if the caller is to deliver it at once.</returns>
    public bool TryPost(Action<object, PropertyChangedEventArgs> deliver, object owner, PropertyChangedEventArgs e) =>
        PumpIfNeeded()?.TryPost(new Delivery(deliver, owner, e)) == true;

    /// <summary>Queues a command refresh for the UI thread, unless it can be delivered here and now.</summary>
    /// <returns>False if the caller is to deliver it at once.</returns>
    public bool TryPost(Action<object> refresh, object command) =>
        PumpIfNeeded()?.TryPost(new Delivery(refresh, command, null)) == true;

    /// <summary>Returns the UI side's copy of a collection, and makes it on first use.</summary>
    public ReadOnlyObservableCollection<T> Expose<T>(ref ReadOnlyObservableCollection<T>? cache, ObservableCollection<T> source)
    {
        Claim();
        return Volatile.Read(ref cache) ?? UiSideCopy<T>.Create(ref cache, source, this);
    }

    /// <summary>Returns the UI side's copy of a concurrent list, and makes it on first use.</summary>
    public ReadOnlyObservableCollection<T> Expose<T>(
        ref ReadOnlyObservableCollection<T>? cache, ConcurrentObservableList<T> source)
    {
        Claim();
        return Volatile.Read(ref cache) ?? UiSideCopy<T>.Create(ref cache, source, this);
    }

    /// <summary>Returns the queue to go through, or null if there is certainly nothing to wait for.</summary>
    internal UiPump? PumpIfNeeded()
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
