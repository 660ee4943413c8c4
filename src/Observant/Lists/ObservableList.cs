using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// An <see cref="ObservableCollection{T}"/> with range operations. A range of fewer than 100 items raises an event for
/// each, which keeps a control's selection and scroll position; a larger one raises one Reset.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public partial class ObservableList<T> : ObservableCollection<T>, IRangeTarget<T>, IOwnSender
{
    private ListSubscribers _subscribers = ListSubscribers.None;
    private RunningEvent _running;
    private int _version;

    /// <summary>Creates an empty list.</summary>
    public ObservableList()
    {
    }

    /// <summary>Creates a list that holds a copy of <paramref name="collection"/>.</summary>
    public ObservableList(IEnumerable<T> collection)
        : base(ListGuard.NotNull(collection))
    {
    }

    /// <inheritdoc/>
    public override event NotifyCollectionChangedEventHandler? CollectionChanged
    {
        // The base class never raises its copy, but its check for reentrancy counts the handlers in it.
        add
        {
            base.CollectionChanged += value;
            ListSubscribers.Change(ref _subscribers, subscribers => subscribers.With(value));
        }

        remove
        {
            base.CollectionChanged -= value;
            ListSubscribers.Change(ref _subscribers, subscribers => subscribers.Without(value));
        }
    }

    int IRangeTarget<T>.Version => _version;

    bool IOwnSender.IsOwnSender => !IsDerived;

    /// <summary>A derived class may override the protected methods, and then no shortcut may go past them.</summary>
    private bool IsDerived => GetType() != typeof(ObservableList<T>);

    /// <summary>Appends items. If enumerating them throws, the list is unchanged.</summary>
    public void AddRange(IEnumerable<T> collection)
    {
        T[] added = [.. ListGuard.NotNull(collection)];
        RangeEdits.Insert(this, Count, added);
    }

    /// <summary>Inserts items at an index. If enumerating them throws, the list is unchanged.</summary>
    public void InsertRange(int index, IEnumerable<T> collection) =>
        RangeEdits.Insert(this, index, [.. ListGuard.NotNull(collection)]);

    /// <summary>Removes <paramref name="count"/> items, starting at <paramref name="index"/>.</summary>
    public void RemoveRange(int index, int count) => RangeEdits.Remove(this, index, count);

    /// <summary>Removes the items that match. If the predicate throws, the list is unchanged.</summary>
    /// <returns>How many items were removed.</returns>
    public int RemoveAll(Predicate<T> match) => RangeEdits.RemoveAll(this, ListGuard.NotNull(match));

    /// <summary>Makes the list hold exactly <paramref name="collection"/>. Only the difference is raised, if it is small.</summary>
    public void ReplaceAll(IEnumerable<T> collection) => RangeEdits.ReplaceAll(this, [.. ListGuard.NotNull(collection)]);

    T[] IRangeTarget<T>.ToArray() => [.. Items];

    void IRangeTarget<T>.Overwrite(T[] items)
    {
        for (int i = 0; i < items.Length; i++)
        {
            Items[i] = items[i];
        }
    }

    void IRangeTarget<T>.Splice(int index, int count, T[] items, in ListChange<T> change, Action oneByOne)
    {
        BeginChange();
        if (IsDerived)
        {
            using var scope = DeferNotifications();
            oneByOne();
            return;
        }

        var storage = (List<T>)Items;
        storage.RemoveRange(index, count);
        storage.InsertRange(index, items);
        Changed(change);
    }

    /// <inheritdoc/>
    protected override void InsertItem(int index, T item)
    {
        BeginChange();
        Items.Insert(index, item);
        Changed(ListChange<T>.Added(item, index));
    }

    /// <inheritdoc/>
    protected override void RemoveItem(int index)
    {
        BeginChange();
        var item = Items[index];
        Items.RemoveAt(index);
        Changed(ListChange<T>.Removed(item, index));
    }

    /// <inheritdoc/>
    protected override void SetItem(int index, T item)
    {
        BeginChange();
        var oldItem = Items[index];
        Items[index] = item;
        Changed(ListChange<T>.Replaced(oldItem, item, index));
    }

    /// <inheritdoc/>
    protected override void MoveItem(int oldIndex, int newIndex)
    {
        BeginChange();
        ListGuard.Below(oldIndex, Count);
        ListGuard.Below(newIndex, Count);
        var item = Items[oldIndex];
        Items.RemoveAt(oldIndex);
        Items.Insert(newIndex, item);
        Changed(ListChange<T>.Moved(item, oldIndex, newIndex));
    }

    /// <inheritdoc/>
    protected override void ClearItems()
    {
        BeginChange();
        Items.Clear();
        Changed(ListChange<T>.Everything);
    }

    /// <summary>Calls every handler, and then throws the first exception that any of them threw.</summary>
    protected override void OnCollectionChanged(NotifyCollectionChangedEventArgs e)
    {
        var handlers = Volatile.Read(ref _subscribers).CollectionHandlers;
        bool skipsControls = _versionToldToControls != 0 && _versionToldToControls == _version;
        RaiseTo(skipsControls ? Array.FindAll(handlers, static handler => !MayBeControl(handler)) : handlers, e);
    }

    private void RaiseTo(NotifyCollectionChangedEventHandler[] handlers, NotifyCollectionChangedEventArgs e)
    {
        var failure = default(FirstFailure);

        // A sole handler may change the list anyway, and blocking makes an object that the list then keeps.
        using (Volatile.Read(ref _subscribers).CollectionHandlers.Length > 1 || IsDerived ? BlockReentrancy() : null)
        {
            _running.Raise(handlers, this, e, ref failure);
        }

        failure.ThrowIfAny();
    }

    private void BeginChange()
    {
        if (!_running.MakeWayForViews())
        {
            CheckReentrancy();
        }
    }

    private void Changed(in ListChange<T> change)
    {
        _version++;
        if (_deferral is { } deferral)
        {
            Defer(deferral, change);
        }
        else
        {
            Raise(change);
        }
    }

    private void Raise(in ListChange<T> change)
    {
        try
        {
            if (change.AffectsCount)
            {
                OnPropertyChanged(ListSubscribers.CountChanged);
            }

            OnPropertyChanged(ListSubscribers.IndexerChanged);
        }
        finally
        {
            if (Volatile.Read(ref _subscribers).CollectionHandlers.Length > 0 || IsDerived)
            {
                OnCollectionChanged(change.ToEventArgs(this));
            }
        }
    }
}
