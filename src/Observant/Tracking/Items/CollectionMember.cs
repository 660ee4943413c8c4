using System.Collections;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// A deep member that holds an observable collection: its membership, its order, and a link to each child in it.
/// </summary>
internal partial class CollectionMember<T>(ChangeTracker tracker, string name) : DeepMember(tracker, name)
{
    private ItemMirror<T> _items = new();

    // While true, the mirror is ahead of the collection: it already shows the items that are being put back.
    private bool _isRestoring;

    public override bool DiffersItself => IsReplaced || _items.Differs;

    protected virtual bool HoldsChildren => !typeof(T).IsValueType;

    public override SavedSlot SaveOriginal() => base.SaveOriginal() with { Items = _items.Original };

    public override SavedSlot SaveCurrent() => base.SaveCurrent() with { Items = _items.Snapshot() };

    // The collection itself would show today's items, and may be a private field that must not be handed out.
    public override object? DescribeOriginal() =>
        Original is null || (IsReplaced && Holds(Original, _items.Original))
            ? Original
            : new ReadOnlyCollection<T>(_items.Original);

    public override object? DescribeCurrent() =>
        Current is null || IsReplaced ? Current : new ReadOnlyCollection<T>(_items.Snapshot());

    public override IEnumerable<(Link Link, int Index)> Children()
    {
        foreach (var own in base.Children())
        {
            yield return own;
        }

        for (int index = 0; HoldsChildren && index < _items.Count; index++)
        {
            if (LinkTo(_items[index]) is { } link)
            {
                yield return (link, index);
            }
        }
    }

    public CollectionChanges<T> GetChanges()
    {
        var seen = new HashSet<Link>();
        var modified = new List<T>();
        foreach (var (link, index) in ChangedChildren > 0 ? Children() : [])
        {
            if (index >= 0 && link is { IsOriginal: true, IsCounted: true } && seen.Add(link))
            {
                modified.Add(_items[index]);
            }
        }

        var current = _items.Snapshot();
        return _items.Differs
            ? new(ItemTally<T>.Surplus(current, _items.Original), ItemTally<T>.Surplus(_items.Original, current), modified)
            : new([], [], modified);
    }

    public override void Reread(GraphUpdate update)
    {
        if (!_isRestoring && !_items.IsCopyOf(Current))
        {
            SetItems(ItemMirror<T>.Read(Current), update);
        }
    }

    public override void RestoreItems(GraphUpdate update, ref FirstFailure failure)
    {
        if (!_isRestoring)
        {
            return;
        }

        bool wasRestoring = Tracker.IsRestoringItems;
        Tracker.IsRestoringItems = true;
        try
        {
            CollectionRestore<T>.Run(Current!, _items.Snapshot(), Name, ref failure);
        }
        finally
        {
            Tracker.IsRestoringItems = wasRestoring;
            _isRestoring = false;
            Reread(update);
            Refresh(update);
            update.Settle();
        }
    }

    public override void Hear(int slot, object source, EventArgs e, Wave wave)
    {
        if (_isRestoring || !ReferenceEquals(source, Current))
        {
            return;
        }

        var update = GraphUpdate.Rent();
        bool isLoad = IsLoading;
        if (!TryFollow(source, (NotifyCollectionChangedEventArgs)e, update, isLoad))
        {
            SetItems(ItemMirror<T>.Read(Current), update, isLoad);
        }

        Refresh(update);
        update.Settle();
        update.Enqueue(Tracker, wave);
    }

    // A hand-written collection that tracks itself would restore its items a second time.
    protected override bool IsChild(object? value) => value is ITrackerOwner;

    protected override void OnReplaced(object? previous)
    {
        _isRestoring = false;
        _items.IsOrdered = Current is null || ItemMirror<T>.HasOrder(Current);
        if (previous is INotifyCollectionChanged)
        {
            int slot = Find(previous, CollectionRole);
            var leaving = Unsubscribe(slot, Topic.Items);
            Remove(slot);
            leaving.Apply();
        }

        if (Current is INotifyCollectionChanged source)
        {
            int slot = Add(source, new LinkState(LinkFlags.Collection));
            Subscribe(slot, Topic.Items, SourceHandlers.HookupForItems(source)).Apply();
        }
    }

    protected override bool ExpectItems(object? items, GraphUpdate update)
    {
        var expected = Baseline<T>.ToArray(items!);
        SetItems(expected, update);
        if (_isRestoring || Current is null || Holds(Current, expected))
        {
            return false;
        }

        _isRestoring = true;
        return true;
    }

    protected override void RebaseItems()
    {
        _items.Rebase();
        for (int slot = 0; slot < Capacity; slot++)
        {
            if (!this[slot].State.Has(LinkFlags.Item))
            {
                continue;
            }

            var link = new Link(this, slot);
            link.MakeOriginal();
            if (!link.IsHeld)
            {
                Remove(slot);
            }
        }
    }

    protected T ItemAt(int index) => _items[index];

    protected virtual object? ChildOf(T item) => item;

    private static bool Holds(object collection, T[] items) =>
        ItemMirror<T>.AreSame(ItemMirror<T>.Read(collection), items, ItemMirror<T>.HasOrder(collection));

    private Link? LinkTo(T item) =>
        ChildOf(item) is { } child && Find(child, ItemRole) is not None and var slot ? new Link(this, slot) : null;

    // An event can arrive late or after another was lost, so it is trusted only as far as the collection agrees.
    private bool TryFollow(object source, NotifyCollectionChangedEventArgs e, GraphUpdate update, bool isLoad)
    {
        if (e is not RangeResetEventArgs range)
        {
            return TryApply(e, update, isLoad) && _items.AgreesWith(source, e);
        }

        return range.Steps.Length <= RangeResetEventArgs.MostStepsForArray
            && Array.TrueForAll(range.Steps, step => TryApply(step, update, isLoad))
            && _items.AgreesWith(source, e);
    }

    private bool TryApply(NotifyCollectionChangedEventArgs e, GraphUpdate update, bool isLoad)
    {
        var (removed, added) = (e.OldItems, e.NewItems);
        bool wasUnchanged = isLoad && !_items.Differs;
        if (e.Action == NotifyCollectionChangedAction.Reset || !_items.TryApply(e))
        {
            return false;
        }

        if (HoldsChildren && e.Action != NotifyCollectionChangedAction.Move)
        {
            Relink(removed, added, update);
        }

        if (isLoad)
        {
            Load(e, wasUnchanged, update);
        }

        return true;
    }

    private void SetItems(T[] items, GraphUpdate update, bool isLoad = false)
    {
        bool wasUnchanged = isLoad && !_items.Differs;
        var (index, removed, added) = _items.Set(items);
        if (HoldsChildren)
        {
            Relink(removed, added, update);
        }

        if (isLoad)
        {
            Load(new LoadedItems<T>(index, removed, added, _items.Items), wasUnchanged, update);
        }
    }

    // Holding first keeps the link of an item that only changed its place.
    private void Relink(IList? removed, IList? added, GraphUpdate update)
    {
        for (int i = 0; i < added?.Count; i++)
        {
            if (added[i] is T item && ChildOf(item) is { } child && Link.IsChild(child))
            {
                var link = LinkTo(item) ?? new Link(this, Add(child, new LinkState(LinkFlags.Item)));
                link.Hold(update);
            }
        }

        for (int i = 0; i < removed?.Count; i++)
        {
            if (removed[i] is T item && LinkTo(item) is { } link)
            {
                link.Drop(update);
                if (link is { IsHeld: false, IsOriginal: false })
                {
                    Remove(link.Slot);
                }
            }
        }
    }
}
