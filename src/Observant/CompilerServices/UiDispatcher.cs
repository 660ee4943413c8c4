using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>Brings one object's notifications to the UI thread, in order. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UiDispatcher
{
    /// <summary>Captures the current synchronization context, if there is one.</summary>
    public UiDispatcher() => Channel = new UiChannel();

    internal UiChannel Channel { get; }

    /// <summary>Adopts the current synchronization context, if there is none yet.</summary>
    public void Claim() => Channel.Claim();

    /// <summary>Queues a property notification for the UI thread, unless it can be delivered here and now.</summary>
    /// <returns>False if the caller is to deliver it at once.</returns>
    public bool TryPost(Action<object, PropertyChangedEventArgs> deliver, object owner, PropertyChangedEventArgs e) =>
        Channel.PumpIfNeeded()?.TryPost(new Delivery(deliver, owner, e)) == true;

    /// <summary>Queues a command refresh for the UI thread, unless it can be delivered here and now.</summary>
    /// <returns>False if the caller is to deliver it at once.</returns>
    public bool TryPost(Action<object> refresh, object command) =>
        Channel.PumpIfNeeded()?.TryPost(new Delivery(refresh, command, null)) == true;

    /// <summary>Returns the UI side's copy of a collection, and makes it on first use.</summary>
    public ReadOnlyObservableCollection<T> Expose<T>(ref ReadOnlyObservableCollection<T>? cache, ObservableCollection<T> source)
    {
        Claim();
        return Volatile.Read(ref cache) ?? UiSideCopy<T>.Create(ref cache, source, Channel);
    }

    /// <summary>Returns the UI side's copy of a concurrent list, and makes it on first use.</summary>
    public ReadOnlyObservableCollection<T> Expose<T>(
        ref ReadOnlyObservableCollection<T>? cache, ConcurrentObservableList<T> source)
    {
        Claim();
        return Volatile.Read(ref cache) ?? UiSideCopy<T>.Create(ref cache, source, Channel);
    }
}
