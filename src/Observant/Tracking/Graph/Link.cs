using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// An edge from a deep member to a child. The child holds it too, so it refers to the member only weakly. The live links
/// never form a cycle, which is what lets each member simply count its changed children.
/// </summary>
internal sealed class Link(DeepMember member, object item)
{
    private static long s_lastRank;

    private readonly WeakReference<IWeakListener> _member = member.Weak;

    /// <summary>
    /// The order of creation. Of the links in a cycle, the newest is the plain reference. An original link is kept while
    /// its child is away, so that undoing a removal does not turn a cycle round.
    /// </summary>
    public long Rank { get; } = Interlocked.Increment(ref s_lastRank);

    /// <summary>Null once the owner is collected.</summary>
    public DeepMember? Member => _member.TryGetTarget(out var target) ? (DeepMember)target : null;

    /// <summary>May be a released tracker while the link is not held.</summary>
    public ChangeTracker Child { get; private set; } =
        item is ITrackerOwner generated ? generated.Tracker : HandWrittenTracker.For((IRevertibleChangeTracking)item);

    /// <summary>How many times the member holds the child now.</summary>
    public int Count { get; private set; }

    /// <summary>Whether the member held the child at the last accept.</summary>
    public bool IsOriginal { get; set; }

    /// <summary>Whether the link closes a cycle, or did when it was last held.</summary>
    public bool IsCyclic { get; private set; }

    /// <summary>Whether some cyclic link may depend on this one, and must be tried again when this one goes.</summary>
    public bool IsInCycle { get; set; }

    /// <summary>The place among the child's owners.</summary>
    public int Position { get; set; }

    public bool IsLive => Count > 0 && !IsCyclic;

    public static bool IsChild(object? item) =>
        item is ITrackerOwner or (IRevertibleChangeTracking and INotifyPropertyChanged and not ValueType);

    public void Hold(DeepMember member, GraphUpdate update)
    {
        if (Count++ > 0)
        {
            return;
        }

        Child = Child.Latest;
        update.Enlist(Child);
        IsCyclic = true;
        TryActivate(member, update);
    }

    public void Drop(DeepMember member, GraphUpdate update)
    {
        if (--Count == 0 && !IsCyclic)
        {
            Disconnect(member, update);
        }
    }

    /// <summary>Makes a held, cyclic link live, unless older links lead from its child back to its owner.</summary>
    public bool TryActivate(DeepMember member, GraphUpdate update)
    {
        if (!Cycles.TryMakeRoom(this, member.Tracker, update))
        {
            return false;
        }

        IsCyclic = false;
        Child.Node.AddOwner(this);
        member.Tracker.Node.ChildCount++;
        member.ChangedChildren += Child.IsChangedForOwners ? 1 : 0;
        (Child as HandWrittenTracker)?.Listen(update);
        return true;
    }

    /// <summary>Turns a live link into a plain reference, in favour of an older one.</summary>
    public void Yield(GraphUpdate update)
    {
        if (Member is { } member)
        {
            Disconnect(member, update);
            IsCyclic = true;
            member.Refresh(update);
            update.Retry(this);
        }
    }

    private void Disconnect(DeepMember member, GraphUpdate update)
    {
        Child.Node.RemoveOwner(this);
        member.Tracker.Node.ChildCount--;
        member.ChangedChildren -= Child.IsChangedForOwners ? 1 : 0;
        (Child as HandWrittenTracker)?.StopListeningIfUnowned();
        if (IsInCycle)
        {
            IsInCycle = false;
            update.RetryBelow(Child);
        }
    }
}
