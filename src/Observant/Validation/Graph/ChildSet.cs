using System.Collections;
using System.Collections.Specialized;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The children in one member of one object, each with how often it is held. The slot of the collection has no link. The slots
/// are covered by <see cref="ValidityNode.Gate"/>.
/// </summary>
internal sealed class ChildSet(ObjectValidator owner, ChildrenCheck check) : SourceSet<ChildLink?>
{
    private const int Unknown = -1;

    private static readonly object ChildRole = new();
    private static readonly object CollectionRole = new();
    private static readonly Dependent Announcement = new Announcing();

    private int _collectionSlot = None;

    /// <summary>How many items the collection had when it was last heard of, children or not.</summary>
    private int _count = Unknown;

    /// <summary>The child or the collection.</summary>
    public object? Value { get; private set; }

    public List<ObjectValidator> Children()
    {
        lock (ValidityNode.Gate)
        {
            return [.. Enumerable.Range(0, Capacity).Select(slot => this[slot].State?.Child.Validator).OfType<ObjectValidator>()];
        }
    }

    /// <summary>Finds the children in what the member holds now.</summary>
    public void Read(object? value, Round round)
    {
        _count = Unknown;
        Follow(value);
        var items = ValidatorsOf(check.ItemsOf(value));
        lock (ValidityNode.Gate)
        {
            bool hadInvalidChild = owner.Node.HasInvalidChild;
            for (int slot = 0; slot < Capacity; slot++)
            {
                if (this[slot].State is not null)
                {
                    this[slot].Count = 0;
                }
            }

            Retain(items, round);
            for (int slot = 0; slot < Capacity; slot++)
            {
                DropIfUnheld(slot, round);
            }

            _count = items.Count;
            NotePaths(hadInvalidChild, round);
        }
    }

    public override void Hear(int slot, object source, EventArgs e, Wave wave)
    {
        if (source != Value || e is not NotifyCollectionChangedEventArgs edit)
        {
            return;
        }

        var round = Round.Current;
        wave.Add(owner, Announcement);
        owner.NoteChange(check.Name, round);
        if (!TryApply(edit is RangeResetEventArgs range ? range.Steps : [edit], source, round))
        {
            owner.Mark(check, round);
        }
    }

    protected override object RoleOf(ChildLink? state) => state is null ? CollectionRole : ChildRole;

    private void Follow(object? value)
    {
        Wiring left = default, joined = default;
        lock (ValidityNode.Gate)
        {
            if (Value == value)
            {
                return;
            }

            if (_collectionSlot != None)
            {
                left = Unsubscribe(_collectionSlot, Topic.Items);
                Remove(_collectionSlot);
            }

            (Value, _collectionSlot) = (value, None);
            if (check.IsCollection && value is not null && SourceHandlers.ReportsItems(value))
            {
                _collectionSlot = Add(value, null);
                joined = Subscribe(_collectionSlot, Topic.Items, SourceHandlers.HookupForItems(value));
            }
        }

        left.Apply();
        joined.Apply();
    }

    private List<ObjectValidator?> ValidatorsOf(IEnumerable? items) =>
        [.. items?.Cast<object?>().Select(check.ValidatorOf) ?? []];

    // An event can arrive late or out of order when handlers edit the list. That leaves a count that disagrees, or a child
    // that is not here, and then the collection is read again. So it is for an item that is refused, which throws there.
    private bool TryApply(NotifyCollectionChangedEventArgs[] steps, object collection, Round round)
    {
        List<ObjectValidator?> added, removed;
        try
        {
            added = [.. steps.SelectMany(step => ValidatorsOf(step.NewItems))];
            removed = [.. steps.SelectMany(step => ValidatorsOf(step.OldItems))];
        }
        catch (NotSupportedException)
        {
            return false;
        }

        int? countNow = UntypedCollections.CountOf(collection);
        lock (ValidityNode.Gate)
        {
            int countAfter = _count + added.Count - removed.Count;
            bool isReset = Array.Exists(steps, static step => step.Action == NotifyCollectionChangedAction.Reset);
            if (isReset || _count == Unknown || countAfter != (countNow ?? countAfter))
            {
                return false;
            }

            bool hadInvalidChild = owner.Node.HasInvalidChild;
            Retain(added, round);
            _count = TryRelease(removed, round) ? countAfter : Unknown;
            NotePaths(hadInvalidChild, round);
            return _count != Unknown;
        }
    }

    private void Retain(List<ObjectValidator?> items, Round round)
    {
        foreach (var child in items.OfType<ObjectValidator>())
        {
            int slot = Find(child.Node, ChildRole);
            if (slot == None)
            {
                var link = new ChildLink(owner.Node, child.Node);
                slot = Add(child.Node, link);
                Subscribe(slot, Topic.Validity, Hookup.None);
                Facts.Join(link, round);
                child.StartSoon(round);
            }

            this[slot].Count++;
        }
    }

    private bool TryRelease(List<ObjectValidator?> items, Round round)
    {
        foreach (var child in items.OfType<ObjectValidator>())
        {
            int slot = Find(child.Node, ChildRole);
            if (slot == None)
            {
                return false;
            }

            this[slot].Count--;
            DropIfUnheld(slot, round);
        }

        return true;
    }

    private void DropIfUnheld(int slot, Round round)
    {
        if (this[slot] is { State: { } link, Count: 0 })
        {
            Unsubscribe(slot, Topic.Validity);
            Remove(slot);
            Facts.Part(link, round);
        }
    }

    // An invalid child that came, went or moved may show errors.
    private void NotePaths(bool hadInvalidChild, Round round)
    {
        if (hadInvalidChild || owner.Node.HasInvalidChild)
        {
            owner.Node.SpreadGraphChange(round);
        }
    }

    private sealed class Announcing() : Dependent(rank: 0, name: null)
    {
        internal override void Raise(object target) => Round.Current.Announce();

        internal override object? SenderFor(object target) => null;
    }
}
