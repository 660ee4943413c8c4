using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>
/// What a view's readers see. It changes one step at a time, together with each event, so it may be behind the rows:
/// during a handler, or until the UI thread has caught up. Its lock is not held while a handler runs.
/// </summary>
internal sealed class PublishedList<T>(object sender, UiChannel? dispatcher)
{
    private readonly ChunkedList<T> _items = new();
    private List<EditedItemWatch>? _grids;
    private MoveAudience? _moveAudience;
    private int _outsiders;
    private int _version;

    public object Gate => _items;

    public UiChannel? Dispatcher => dispatcher;

    public object Sender { get; set; } = sender;

    public ListSubscribers Subscribers { get; private set; } = ListSubscribers.None;

    /// <summary>If set before the view starts, it is told of each property change of an item that stays in its place.</summary>
    public Action<int, PropertyChangedEventArgs>? ItemChanged { get; set; }

    /// <summary>For an adapter, which stands between this list and its readers: whether it has any.</summary>
    public bool IsReadThroughAdapter { get; set; }

    /// <summary>Whether it, or a view over it, has a subscriber that is not Observant's own.</summary>
    public bool IsBound
    {
        get
        {
            if (_outsiders > 0 || IsReadThroughAdapter)
            {
                return true;
            }

            var listeners = new Pile<Subscriber>();
            Subscriptions.Collect(Sender, Topic.Items, Hookup.None, listeners);
            return Enumerable.Range(0, listeners.Count)
                .Any(index => listeners[index].Listener is SourceWatch { View.IsBound: true });
        }
    }

    /// <summary>Whether the query asks that every subscriber be given a Move.</summary>
    public bool ReportsMoves { get; set; }

    /// <summary>If set, it may ask for a Remove and an Add in the place of a move between two indexes.</summary>
    public Func<int, int, bool>? SplitsMove { get; set; }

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

    public void Subscribe(Delegate? handler, Func<ListSubscribers, ListSubscribers> add)
    {
        dispatcher?.Claim();
        var grid = handler is NotifyCollectionChangedEventHandler ? EditedItemWatch.Start(handler.Target) : null;
        lock (Gate)
        {
            ChangeSubscribers(handler, add(Subscribers));
            if (grid is not null)
            {
                (_grids ??= []).Add(grid);
            }
        }
    }

    public void Unsubscribe(Delegate? handler, Func<ListSubscribers, ListSubscribers> remove)
    {
        EditedItemWatch? grid;
        lock (Gate)
        {
            ChangeSubscribers(handler, remove(Subscribers));
            object? subscriber = (handler as NotifyCollectionChangedEventHandler)?.Target;
            grid = _grids?.Find(each => each.CollectionView == subscriber);
            _grids?.Remove(grid!);
        }

        grid?.Stop();
        if (handler is not null && !MoveAudience.IsOwn(handler))
        {
            HeldRow.ReleaseUnbound();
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
        lock (Gate)
        {
            ListGuard.CopyTo(array, index, _items.Count, _items.CopyTo);
        }
    }

    /// <summary>The caller holds <see cref="Gate"/>.</summary>
    public T[] ToArray() => _items.ToArray();

    public IEnumerator<T> GetEnumerator()
    {
        lock (Gate)
        {
            return Enumerate(_version);
        }
    }

    /// <summary>Applies a change of one item, or a batch of them. The caller holds <see cref="Gate"/>.</summary>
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
            case PendingKind.Move:
                _items.RemoveAt(change.OldIndex);
                _items.Insert(change.Index, change.Item);
                return ListChange<T>.Moved(change.Item, change.OldIndex, change.Index);
            default:
                var oldItem = _items[change.Index];
                _items[change.Index] = change.Item;
                return ListChange<T>.Replaced(oldItem, change.Item, change.Index);
        }
    }

    /// <summary>Applies a move and raises it, in one step or in two. The list is as each event says.</summary>
    public void Move(in PendingChange<T> move, ref FirstFailure failure)
    {
        bool splitsForAll = SplitsMove?.Invoke(move.OldIndex, move.Index) == true;
        MoveAudience audience;
        bool isSplit;
        lock (Gate)
        {
            audience = _moveAudience ??= new(Subscribers);
            isSplit = splitsForAll || (audience.NeedsPairs && !ReportsMoves);
            Apply(isSplit ? new(PendingKind.Remove, move.OldIndex) : move);
        }

        if (!isSplit)
        {
            audience.All.Raise(Sender, ListChange<T>.Moved(move.Item, move.OldIndex, move.Index), ref failure);
            return;
        }

        audience = splitsForAll ? new(audience.All, anyTakesMoves: false) : audience;
        audience.RaiseRemoval(Sender, move, ref failure);
        ListSubscribers now;
        lock (Gate)
        {
            Apply(move with { Kind = PendingKind.Insert });
            now = Subscribers;
        }

        audience.RaiseArrival(Sender, move, now, ref failure);
    }

    /// <summary>Replaces every item. The caller holds <see cref="Gate"/>.</summary>
    public void Load(T[] items)
    {
        _version++;
        _items.Load(items);
    }

    private void ChangeSubscribers(Delegate? handler, ListSubscribers subscribers)
    {
        if (handler is not null && !MoveAudience.IsOwn(handler))
        {
            _outsiders += subscribers.HandlerCount - Subscribers.HandlerCount;
        }

        (Subscribers, _moveAudience) = (subscribers, null);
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
