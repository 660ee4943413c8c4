using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant;

internal interface IItemListener
{
    void OnItemChanged(ItemWatch watch, object? sender, PropertyChangedEventArgs e);
}

/// <summary>
/// Listens to the items of one column with a single handler, and finds a sender's rows through a hash table whose
/// chains run through the slots. An item in several rows is subscribed to once. Used under the engine's lock.
/// </summary>
internal sealed class ItemWatch : IDisposable
{
    public const int None = -1;

    private readonly IItemListener _listener;
    private readonly WeakReference<ItemWatch> _self;
    private readonly PropertyChangedEventHandler _sharedHandler;
    private readonly int[] _recentlyLeft = new int[16];
    private int _leftCount;
    private Entry[] _entries = [];
    private int[] _buckets = [None];

    /// <summary>A handler for each item. Null until some item has raised its event with another sender than itself.</summary>
    private Dictionary<object, PropertyChangedEventHandler>? _ownHandlers;

    public ItemWatch(IItemListener listener)
    {
        _listener = listener;
        _self = new(this);
        _sharedHandler = new WeakHandler(_self, null).Invoke;
    }

    /// <summary>The view was dropped without being disposed.</summary>
    ~ItemWatch()
    {
        foreach (var item in DistinctItems())
        {
            OrphanedHandlers.Add(item, HandlerOf(item));
        }
    }

    /// <summary>The first step of the query that a change of these items can affect.</summary>
    public int FirstStep { get; set; }

    public void Reserve(int capacity)
    {
        Column.Grow(ref _entries, capacity);
        if (_buckets.Length >= capacity)
        {
            return;
        }

        int size = _buckets.Length;
        while (size < capacity)
        {
            size *= 2;
        }

        _buckets = [.. Enumerable.Repeat(None, size)];
        for (int slot = 0; slot < _entries.Length; slot++)
        {
            if (_entries[slot].Item is { } item)
            {
                Link(slot, item);
            }
        }
    }

    public void Set(int slot, object? value)
    {
        var old = _entries[slot].Item;
        if (ReferenceEquals(old, value))
        {
            return;
        }

        if (old is not null)
        {
            Unlink(slot, old);
            if (FirstRowOf(old) == None)
            {
                _recentlyLeft[_leftCount++ & (_recentlyLeft.Length - 1)] = RuntimeHelpers.GetHashCode(old);
                old.PropertyChanged -= HandlerOf(old);
                _ownHandlers?.Remove(old);
            }
        }

        if (value is INotifyPropertyChanged item)
        {
            bool isFirst = FirstRowOf(item) == None;
            Link(slot, item);
            if (isFirst)
            {
                Subscribe(item);
            }
        }
    }

    public int FirstRowOf(object item) => Scan(BucketOf(item), item);

    public int NextRowOf(object item, int slot) => Scan(_entries[slot].Next, item);

    /// <summary>
    /// Deals with an event whose sender is in no row. Either its item has just left, or an item passes on another
    /// object's events. Only a handler for each item can tell which item that is, so from then on each has its own.
    /// </summary>
    /// <returns>True if any of the items may have changed.</returns>
    public bool AdaptToUnknownSender(object? sender)
    {
        if (_ownHandlers is not null || (sender is not null && _recentlyLeft.Contains(RuntimeHelpers.GetHashCode(sender))))
        {
            return false;
        }

        _ownHandlers = new(ReferenceComparer.Instance);
        foreach (var item in DistinctItems())
        {
            item.PropertyChanged -= _sharedHandler;
            Subscribe(item);
        }

        return true;
    }

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        foreach (var item in DistinctItems())
        {
            item.PropertyChanged -= HandlerOf(item);
        }

        // Events that are already under way now find no row, and are ignored.
        (_entries, _buckets, _ownHandlers) = ([], [None], []);
    }

    private IEnumerable<INotifyPropertyChanged> DistinctItems()
    {
        for (int slot = 0; slot < _entries.Length; slot++)
        {
            if (_entries[slot].Item is { } item && FirstRowOf(item) == slot)
            {
                yield return item;
            }
        }
    }

    private void Subscribe(INotifyPropertyChanged item)
    {
        OrphanedHandlers.RemoveFrom(item);
        _ownHandlers?.Add(item, new WeakHandler(_self, item).Invoke);
        item.PropertyChanged += HandlerOf(item);
    }

    private PropertyChangedEventHandler HandlerOf(object item) =>
        _ownHandlers is not null && _ownHandlers.TryGetValue(item, out var own) ? own : _sharedHandler;

    private ref int BucketOf(object item) => ref _buckets[RuntimeHelpers.GetHashCode(item) & (_buckets.Length - 1)];

    private int Scan(int slot, object item)
    {
        while (slot != None && _entries[slot].Item != item)
        {
            slot = _entries[slot].Next;
        }

        return slot;
    }

    private void Link(int slot, INotifyPropertyChanged item)
    {
        ref int first = ref BucketOf(item);
        _entries[slot] = new() { Item = item, Previous = None, Next = first };
        if (first != None)
        {
            _entries[first].Previous = slot;
        }

        first = slot;
    }

    private void Unlink(int slot, object item)
    {
        var entry = _entries[slot];
        _entries[slot] = default;
        (entry.Previous == None ? ref BucketOf(item) : ref _entries[entry.Previous].Next) = entry.Next;
        if (entry.Next != None)
        {
            _entries[entry.Next].Previous = entry.Previous;
        }
    }

    private struct Entry
    {
        public INotifyPropertyChanged? Item;
        public int Previous;
        public int Next;
    }

    /// <summary>All that an item holds on to. It leads to neither the view nor the other items.</summary>
    private sealed class WeakHandler(WeakReference<ItemWatch> reference, INotifyPropertyChanged? item)
    {
        public void Invoke(object? sender, PropertyChangedEventArgs e)
        {
            if (reference.TryGetTarget(out var watch))
            {
                watch._listener.OnItemChanged(watch, item ?? sender, e);
            }
            else if ((item ?? sender as INotifyPropertyChanged) is { } source)
            {
                OrphanedHandlers.Remove(source, Invoke);
            }
        }
    }
}
