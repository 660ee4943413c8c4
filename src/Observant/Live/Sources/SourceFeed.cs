using System.Collections.Specialized;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>A view, as its source and its items see it.</summary>
internal interface IViewListener : IItemListener
{
    /// <summary>Updates the rows, and raises nothing yet.</summary>
    void OnSourceChanged(SourceFeed feed, NotifyCollectionChangedEventArgs e, ref FirstFailure failure);

    /// <summary>Updates the rows for an event that an exception in another view may have cut short.</summary>
    void OnItemEventInterrupted(object item, PropertyChangedEventArgs e, ref FirstFailure failure);

    /// <summary>Raises the events for what has changed.</summary>
    void Flush(ref FirstFailure failure);
}

/// <summary>
/// The one handler that all views of a list share, and that holds them weakly. Every view has taken a change in before
/// any of them raises it, so a handler may change the list again, and an exception in one view spares the others.
/// </summary>
internal sealed class SourceFeed
{
    private static readonly ConditionalWeakTable<INotifyCollectionChanged, SourceFeed> Feeds = new();

    private readonly object _gate = new();
    private readonly INotifyCollectionChanged _source;
    private volatile WeakReference<IViewListener>[] _views = [];

    private SourceFeed(INotifyCollectionChanged source) => _source = source;

    public static SourceFeed Join(INotifyCollectionChanged source, WeakReference<IViewListener> view)
    {
        var feed = Feeds.GetValue(source, static source => new(source));
        feed.ChangeViews(view, null);
        return feed;
    }

    public void Leave(WeakReference<IViewListener> view) => ChangeViews(null, view);

    /// <summary>Passes an item's event to the other views, as the item stops calling handlers once one has thrown.</summary>
    public void Relay(IViewListener thrower, object item, PropertyChangedEventArgs e, ref FirstFailure failure)
    {
        foreach (var reference in _views)
        {
            if (reference.TryGetTarget(out var view) && view != thrower)
            {
                view.OnItemEventInterrupted(item, e, ref failure);
                view.Flush(ref failure);
            }
        }
    }

    private void ChangeViews(WeakReference<IViewListener>? joining, WeakReference<IViewListener>? leaving)
    {
        lock (_gate)
        {
            bool wasSubscribed = _views.Length > 0;
            var staying = Array.FindAll(_views, view => view != leaving && view.TryGetTarget(out _));
            _views = joining is null ? staying : [.. staying, joining];
            if (!wasSubscribed && _views.Length > 0)
            {
                _source.CollectionChanged += OnCollectionChanged;
            }
            else if (wasSubscribed && _views.Length == 0)
            {
                _source.CollectionChanged -= OnCollectionChanged;
            }
        }
    }

    private void OnCollectionChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        var views = _views;
        var failure = default(FirstFailure);
        bool anyDead = false;
        foreach (var reference in views)
        {
            anyDead |= !reference.TryGetTarget(out var view);
            view?.OnSourceChanged(this, e, ref failure);
        }

        if (anyDead)
        {
            ChangeViews(null, null);
        }

        foreach (var reference in views)
        {
            if (reference.TryGetTarget(out var view))
            {
                view.Flush(ref failure);
            }
        }

        failure.ThrowIfAny();
    }
}
