using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// An edge from a deep member to a child, which is one of the member's slots. While it is live, the member listens to the
/// child's <see cref="Topic.Tracking"/>, so an unchanged child needs no tracker to be heard. The live links never form a cycle,
/// which is what lets each member simply count its changed children.
/// </summary>
internal readonly record struct Link(DeepMember Member, int Slot)
{
    public Link(Subscriber owner)
        : this((DeepMember)owner.Listener, owner.Slot)
    {
    }

    public object Item => Member[Slot].Source!;

    /// <summary>Makes a tracker for a child that has none. The caller lets that go again.</summary>
    public ChangeTracker Child
    {
        get
        {
            var tracker = TrackerOf(Item);
            tracker.TryAttachAsLeaf();
            return tracker;
        }
    }

    /// <summary>
    /// The order of creation. Of the links in a cycle, the newest is the plain reference. An original link is kept while
    /// its child is away, so that undoing a removal does not turn a cycle round.
    /// </summary>
    public long Rank => State.Rank;

    /// <summary>Whether the member holds the child now. False too if the link has been removed.</summary>
    public bool IsHeld => Member[Slot] is { Source: not null, Count: > 0 };

    /// <summary>Whether the member held the child at the last accept.</summary>
    public bool IsOriginal => State.Has(LinkFlags.Original);

    /// <summary>Whether the link closes a cycle, or did when it was last held.</summary>
    public bool IsCyclic => State.Has(LinkFlags.Cyclic);

    /// <summary>Whether the link is live, and the member has counted its child as changed.</summary>
    public bool IsCounted => State.Has(LinkFlags.Counted);

    public bool IsLive => IsHeld && !IsCyclic;

    private ref LinkState State => ref Member[Slot].State;

    public static bool IsChild(object? item) =>
        item is ITrackerOwner or (IRevertibleChangeTracking and INotifyPropertyChanged and not ValueType);

    /// <summary>The live links that lead to an object, up to a number.</summary>
    public static IEnumerable<Link> To(ChangeTracker child, long most)
    {
        var owners = new Pile<Subscriber>();
        child.CollectOwners(owners, most);
        return Enumerable.Range(0, owners.Count).Select(index => new Link(owners[index]));
    }

    public void MakeOriginal() => State.Set(LinkFlags.Original, true);

    /// <summary>Notes that some cyclic link may depend on this one, and must be tried again when this one goes.</summary>
    public void NoteCycle() => State.Set(LinkFlags.InCycle, true);

    public void Count(bool isChanged)
    {
        if (IsCounted != isChanged)
        {
            State.Set(LinkFlags.Counted, isChanged);
            Member.ChangedChildren += isChanged ? 1 : -1;
        }
    }

    public void Hold(GraphUpdate update)
    {
        if (Member[Slot].Count++ > 0)
        {
            return;
        }

        var child = TrackerOf(Item);
        bool isNewLeaf = child.TryAttachAsLeaf();
        update.Enlist(child);
        State.Set(LinkFlags.Cyclic, true);
        TryActivate(child, update);
        if (isNewLeaf)
        {
            child.ReleaseIfIdle();
        }
    }

    public void Drop(GraphUpdate update)
    {
        if (--Member[Slot].Count == 0 && !IsCyclic)
        {
            Disconnect(update);
        }
    }

    /// <summary>Makes a held, cyclic link live, unless older links lead from its child back to its owner.</summary>
    public bool TryActivate(ChangeTracker child, GraphUpdate update)
    {
        if (!Cycles.TryMakeRoom(this, child, update))
        {
            return false;
        }

        State.Set(LinkFlags.Cyclic, false);
        Member.Subscribe(Slot, Topic.Tracking, Hookup.None);
        Member.Tracker.Node.ChildCount++;
        Count(child.IsChangedForOwners);
        (child as HandWrittenTracker)?.Listen(update);
        return true;
    }

    /// <summary>Turns a live link into a plain reference, in favour of an older one.</summary>
    public void Yield(GraphUpdate update)
    {
        Disconnect(update);
        State.Set(LinkFlags.Cyclic, true);
        Member.Refresh(update);
        update.Retry(this);
    }

    private static ChangeTracker TrackerOf(object item) =>
        item is ITrackerOwner generated ? ChangeTracker.Of(generated) : HandWrittenTracker.For((IRevertibleChangeTracking)item);

    private void Disconnect(GraphUpdate update)
    {
        Member.Unsubscribe(Slot, Topic.Tracking);
        Member.Tracker.Node.ChildCount--;
        Count(isChanged: false);
        if (Item is not ITrackerOwner)
        {
            ((HandWrittenTracker)Child).StopListeningIfUnowned();
        }

        if (State.Has(LinkFlags.InCycle))
        {
            State.Set(LinkFlags.InCycle, false);
            update.RetryBelow(Child);
        }
    }
}
