using System.ComponentModel;

namespace Observant;

/// <summary>
/// What a view's readers see. It changes one step at a time, together with each event, so it may be behind the rows:
/// during a handler, or until the UI thread has caught up. Its lock is not held while a handler runs.
/// </summary>
internal sealed class PublishedList<T>(object sender, UiChannel? dispatcher)
{
    private readonly ChunkedList<T> _items = new();
    private int _version;

    public object Gate => _items;

    public UiChannel? Dispatcher => dispatcher;

    public object Sender { get; set; } = sender;

    public ListSubscribers Subscribers { get; private set; } = ListSubscribers.None;

    /// <summary>If set before the view starts, it is told of each property change of an item that stays in its place.</summary>
    public Action<int, PropertyChangedEventArgs>? ItemChanged { get; set; }

    public int Count
    {
        get
        {
            lock (Gate)
            {
                return _items.Count;
            }
        }
    }

    public T this[int index]
    {
        get
        {
            lock (Gate)
            {
                ListGuard.Below(index, _items.Count);
                return _items[index];
            }
        }
    }

    public void Subscribe(Func<ListSubscribers, ListSubscribers> add)
    {
        dispatcher?.Claim();
        Unsubscribe(add);
    }

    public void Unsubscribe(Func<ListSubscribers, ListSubscribers> remove)
    {
        lock (Gate)
        {
            Subscribers = remove(Subscribers);
        }
    }

    public int IndexOf(T item)
    {
        lock (Gate)
        {
            return _items.Find(item);
        }
    }

    public void CopyTo(Array array, int index)
    {
        ListGuard.Below(index, ListGuard.NotNull(array).Length + 1);
        lock (Gate)
        {
            if (_items.Count > array.Length - index)
            {
                throw new ArgumentException($"The array has no room for {_items.Count} items from index {index}.", nameof(array));
            }

            _items.CopyTo(array, index);
        }
    }

    public IEnumerator<T> GetEnumerator()
    {
        lock (Gate)
        {
            return Enumerate(_version);
        }
    }

    /// <summary>Applies an insertion, a removal, a replacement or a batch of them. The caller holds <see cref="Gate"/>.</summary>
    public ListChange<T> Apply(in PendingChange<T> change)
    {
        _version++;
        switch (change.Kind)
        {
            case PendingKind.Batch:
                return ListChange<T>.Batch(change.Batch!.ConvertAll(each => Apply(each)));
            case PendingKind.Insert:
                _items.Insert(change.Index, change.Item);
                return ListChange<T>.Added(change.Item, change.Index);
            case PendingKind.Remove:
                return ListChange<T>.Removed(_items.RemoveAt(change.Index), change.Index);
            default:
                var oldItem = _items[change.Index];
                _items[change.Index] = change.Item;
                return ListChange<T>.Replaced(oldItem, change.Item, change.Index);
        }
    }

    /// <summary>Replaces every item. The caller holds <see cref="Gate"/>.</summary>
    public void Load(T[] items)
    {
        _version++;
        _items.Load(items);
    }

    private IEnumerator<T> Enumerate(int version)
    {
        for (int index = 0; ; index++)
        {
            T item;
            lock (Gate)
            {
                if (version != _version)
                {
                    throw new InvalidOperationException(
                        "The view changed while it was enumerated. Enumerate a copy, from ToList().");
                }

                if (index == _items.Count)
                {
                    yield break;
                }

                item = _items[index];
            }

            yield return item;
        }
    }
}
