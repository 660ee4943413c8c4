using System.Collections;
using System.Collections.Specialized;

namespace Observant.CompilerServices;

/// <summary>The items of one watched collection, counted, since a Reset does not say which items left.</summary>
internal sealed class WatchedItems
{
    private static readonly object NullItem = new();

    private readonly WatchedGraph _graph;
    private readonly object _collection;
    private readonly PathStep[] _steps;
    private Dictionary<object, int> _counts = new(ReferenceComparer.Instance);
    private int _total;
    private bool _torn;

    public WatchedItems(WatchedGraph graph, object collection, PathStep[] steps)
    {
        (_graph, _collection, _steps) = (graph, collection, steps);

        // Anything else is a lazy sequence, which may be endless or have effects.
        if (collection is INotifyCollectionChanged || CurrentCount is not null)
        {
            ReadAgain();
        }
    }

    private int? CurrentCount => (_collection as ICollection)?.Count ?? (_collection as IReadOnlyCollection<object?>)?.Count;

    // An event can arrive late, twice or out of order when handlers edit the list or another thread does. Each of
    // those leaves a count that disagrees or an item that is not here, and the list is then read again.
    public void Apply(NotifyCollectionChangedEventArgs e)
    {
        bool agrees = e.Action != NotifyCollectionChangedAction.Reset && !_torn;
        if (agrees && e.Action != NotifyCollectionChangedAction.Move)
        {
            for (int i = 0; i < e.NewItems?.Count; i++)
            {
                Add(e.NewItems[i]);
            }

            for (int i = 0; i < e.OldItems?.Count; i++)
            {
                agrees &= Remove(e.OldItems[i]);
            }
        }

        if (!agrees || (CurrentCount ?? _total) != _total)
        {
            ReadAgain();
        }
    }

    public void ReleaseAll() => Release(_counts);

    private void ReadAgain()
    {
        var old = _counts;
        (_counts, _total, _torn) = (new(ReferenceComparer.Instance), 0, false);
        try
        {
            foreach (object? item in _collection as IEnumerable ?? Array.Empty<object>())
            {
                Add(item);
            }
        }
        catch (InvalidOperationException)
        {
            // A writer on another thread got in between. Its event is still to come.
            _torn = true;
        }

        Release(old);
    }

    private void Add(object? item)
    {
        _counts.TryGetValue(item ?? NullItem, out int count);
        _counts[item ?? NullItem] = count + 1;
        _total++;
        if (count == 0)
        {
            _graph.Retain(item, _steps);
        }
    }

    private bool Remove(object? item)
    {
        if (!_counts.TryGetValue(item ?? NullItem, out int count))
        {
            return false;
        }

        _total--;
        if (count > 1)
        {
            _counts[item ?? NullItem] = count - 1;
        }
        else
        {
            _counts.Remove(item ?? NullItem);
            _graph.Release(item, _steps);
        }

        return true;
    }

    private void Release(Dictionary<object, int> items)
    {
        foreach (object item in items.Keys)
        {
            _graph.Release(item, _steps);
        }
    }
}
