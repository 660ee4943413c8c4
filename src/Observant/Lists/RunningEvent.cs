using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// The event that a writable list is raising, and how far it has got. A live view's handlers may change the view's
/// source even if it has other subscribers: those get the running event first, while the list still matches it.
/// </summary>
internal struct RunningEvent
{
    private NotifyCollectionChangedEventHandler[] _handlers;
    private NotifyCollectionChangedEventHandler? _current;
    private NotifyCollectionChangedEventArgs _args;
    private object _sender;
    private int _next;
    private FirstFailure _failure;

    /// <summary>Calls every handler, even if one throws.</summary>
    public void Raise(
        NotifyCollectionChangedEventHandler[] handlers, object sender, NotifyCollectionChangedEventArgs e, ref FirstFailure failure)
    {
        var outer = this;
        this = new() { _handlers = handlers, _sender = sender, _args = e };
        CallRemaining();
        failure.TakeFrom(ref _failure);
        this = outer;
    }

    /// <returns>True if live views are raising the event, and every other subscriber has now had it.</returns>
    public bool MakeWayForViews()
    {
        if (_current is not { Target: SourceFeed } views)
        {
            return false;
        }

        CallRemaining();
        _current = views;
        return true;
    }

    private void CallRemaining()
    {
        while (_next < _handlers.Length)
        {
            _current = _handlers[_next++];
            try
            {
                _current(_sender, _args);
            }
            catch (Exception exception)
            {
                _failure.Add(exception);
            }
        }
    }
}
