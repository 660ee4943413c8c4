using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Diagnostics;

namespace Observant;

/// <summary>
/// An observable list that any number of threads may read and write. Writers take turns: each raises its events, on its
/// own thread, before the next one starts. Readers never wait for a handler, and enumerate a snapshot.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
[DebuggerDisplay("Count = {Count}")]
public sealed partial class ConcurrentObservableList<T>
    : IList<T>, IReadOnlyList<T>, INotifyCollectionChanged, INotifyPropertyChanged, IRangeTarget<T>, IOwnSender
{
    private readonly object _writerGate = new();
    private readonly SnapshotArray<T> _items;
    private ListSubscribers _subscribers = ListSubscribers.None;
    private RunningEvent _running;
    private int _version;
    private int _raising;

    /// <summary>Creates an empty list.</summary>
    public ConcurrentObservableList() => _items = new([]);

    /// <summary>Creates a list that holds a copy of <paramref name="collection"/>.</summary>
    public ConcurrentObservableList(IEnumerable<T> collection) => _items = new([.. ListGuard.NotNull(collection)]);

    /// <inheritdoc/>
    public event NotifyCollectionChangedEventHandler? CollectionChanged
    {
        add => ListSubscribers.Change(ref _subscribers, subscribers => subscribers.With(value));
        remove => ListSubscribers.Change(ref _subscribers, subscribers => subscribers.Without(value));
    }

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => ListSubscribers.Change(ref _subscribers, subscribers => subscribers.With(value));
        remove => ListSubscribers.Change(ref _subscribers, subscribers => subscribers.Without(value));
    }

    /// <summary>The number of items at this moment.</summary>
    public int Count => _items.Count;

    int IRangeTarget<T>.Version => _version;

    bool IOwnSender.IsOwnSender => true;

    /// <summary>Gets or replaces the item at an index.</summary>
    public T this[int index]
    {
        get => _items[index];
        set
        {
            lock (_writerGate)
            {
                CheckReentrancy();
                var oldItem = _items[index];
                _items.Splice(index, 1, value);
                Raise(ListChange<T>.Replaced(oldItem, value, index));
            }
        }
    }

    /// <inheritdoc/>
    public void Add(T item) => Append(item);

    /// <inheritdoc/>
    public void Insert(int index, T item)
    {
        lock (_writerGate)
        {
            CheckReentrancy();
            ListGuard.Below(index, Count + 1);
            _items.Splice(index, 0, item);
            Raise(ListChange<T>.Added(item, index));
        }
    }

    /// <inheritdoc/>
    public bool Remove(T item)
    {
        lock (_writerGate)
        {
            int index = _items.IndexOfForWriter(item);
            if (index >= 0)
            {
                RemoveAt(index);
            }

            return index >= 0;
        }
    }

    /// <inheritdoc/>
    public void RemoveAt(int index)
    {
        lock (_writerGate)
        {
            CheckReentrancy();
            var item = _items[index];
            _items.Splice(index, 1, []);
            Raise(ListChange<T>.Removed(item, index));
        }
    }

    /// <summary>Moves the item at one index to another.</summary>
    public void Move(int oldIndex, int newIndex)
    {
        lock (_writerGate)
        {
            CheckReentrancy();
            ListGuard.Below(oldIndex, Count);
            ListGuard.Below(newIndex, Count);
            _items.Move(oldIndex, newIndex);
            Raise(ListChange<T>.Moved(_items[newIndex], oldIndex, newIndex));
        }
    }

    /// <inheritdoc/>
    public void Clear()
    {
        lock (_writerGate)
        {
            Splice(0, Count, [], ListChange<T>.Everything);
        }
    }

    /// <inheritdoc/>
    public bool Contains(T item) => IndexOf(item) >= 0;

    /// <inheritdoc/>
    public int IndexOf(T item)
    {
        var snapshot = _items.Snapshot();
        return Array.IndexOf(snapshot.Array!, item, 0, snapshot.Count);
    }

    /// <summary>Copies the items of this moment into an array.</summary>
    public void CopyTo(T[] array, int arrayIndex) => _items.CopyTo(ListGuard.NotNull(array), arrayIndex);

    /// <summary>Returns the items of this moment.</summary>
    public T[] ToArray() => _items.ToArray();

    /// <summary>Enumerates the items of this moment. Later changes neither show nor throw.</summary>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)_items.Snapshot()).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void IRangeTarget<T>.Overwrite(T[] items) => _items.Splice(0, Count, items);

    void IRangeTarget<T>.Splice(int index, int count, T[] items, in ListChange<T> change, Action oneByOne) =>
        Splice(index, count, items, change);

    private int Append(T item)
    {
        lock (_writerGate)
        {
            int index = Count;
            Insert(index, item);
            return index;
        }
    }

    private void Splice(int index, int count, T[] items, in ListChange<T> change)
    {
        CheckReentrancy();
        _items.Splice(index, count, items);
        Raise(change);
    }

    private void CheckReentrancy()
    {
        if (_raising > 0 && _subscribers.CollectionHandlers.Length > 1 && !_running.MakeWayForViews())
        {
            throw new InvalidOperationException(
                "A handler cannot change a list that has other handlers: they would get the events out of order.");
        }
    }

    private void Raise(in ListChange<T> change)
    {
        var failure = default(FirstFailure);
        _version++;
        _raising++;
        Volatile.Read(ref _subscribers).Raise(this, change, ref _running, ref failure);
        _raising--;
        failure.ThrowIfAny();
    }
}
