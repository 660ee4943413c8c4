using System.Collections.Specialized;

namespace Observant;

/// <summary>What a list has done inside its <c>DeferNotifications()</c> scopes.</summary>
internal sealed class DeferredChanges<T>
{
    private ListChange<T> _last;
    private ListSubscribers? _audience;
    private int _count;

    /// <summary>
    /// Kept while items have only come, or only gone. Otherwise one may have left and come back, and listeners keep what
    /// they made for it only if they read the list as a whole.
    /// </summary>
    private List<ListChange<T>>? _steps = [];

    public void Add(in ListChange<T> change, ListSubscribers audience)
    {
        bool continues = change.Action is NotifyCollectionChangedAction.Add or NotifyCollectionChangedAction.Remove
            && (_count == 0 || change.Action == _last.Action);
        _steps = continues ? _steps : null;
        _steps?.Add(change);
        (_last, _audience) = (change, audience);
        _count++;
    }

    /// <summary>The one event for all of them, or null if nothing has changed.</summary>
    public ListChange<T>? Sum(ListSubscribers audience)
    {
        if (_count == 0)
        {
            return null;
        }

        // Whoever subscribed since has seen the change in the list already, and must not apply it again.
        if (audience != _audience)
        {
            return ListChange<T>.Everything;
        }

        return _count == 1 ? _last : _steps is null ? ListChange<T>.Everything : ListChange<T>.Batch(_steps);
    }
}
