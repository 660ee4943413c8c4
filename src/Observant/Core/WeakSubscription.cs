using System.Collections.Specialized;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>A subscription through which the source does not keep the listener alive.</summary>
internal sealed class WeakSubscription : IDisposable
{
    private static readonly ConditionalWeakTable<INotifyPropertyChanged, PropertyRelay> PropertyRelays = new();
    private static readonly ConditionalWeakTable<INotifyCollectionChanged, CollectionRelay> CollectionRelays = new();

    private readonly EventRelay _relay;
    private WeakReference<IWeakListener>? _listener;

    private WeakSubscription(EventRelay relay, WeakReference<IWeakListener> listener)
    {
        _relay = relay;
        _listener = listener;
        relay.Add(this);
    }

    /// <summary>Null once the subscription is disposed or the listener is collected.</summary>
    public IWeakListener? Listener => _listener is { } weak && weak.TryGetTarget(out var listener) ? listener : null;

    public static WeakSubscription ToProperties(INotifyPropertyChanged source, WeakReference<IWeakListener> listener) =>
        new(PropertyRelays.GetValue(source, static key => new PropertyRelay(key)), listener);

    public static WeakSubscription ToCollection(INotifyCollectionChanged source, WeakReference<IWeakListener> listener) =>
        new(CollectionRelays.GetValue(source, static key => new CollectionRelay(key)), listener);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _listener, null) is not null)
        {
            _relay.NoteDisposed();
        }
    }

    private sealed class PropertyRelay(INotifyPropertyChanged source) : EventRelay
    {
        protected override void Connect() => source.PropertyChanged += OnRaised;

        protected override void Disconnect() => source.PropertyChanged -= OnRaised;

        protected override void Deliver(IWeakListener listener, EventArgs e) =>
            listener.OnPropertyChanged(source, (PropertyChangedEventArgs)e);
    }

    private sealed class CollectionRelay(INotifyCollectionChanged source) : EventRelay
    {
        protected override void Connect() => source.CollectionChanged += OnRaised;

        protected override void Disconnect() => source.CollectionChanged -= OnRaised;

        protected override void Deliver(IWeakListener listener, EventArgs e) =>
            listener.OnCollectionChanged(source, (NotifyCollectionChangedEventArgs)e);
    }
}
