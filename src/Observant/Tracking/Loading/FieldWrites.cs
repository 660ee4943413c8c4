using Observant.CompilerServices;

namespace Observant;

/// <summary>Brings tracking up to date with what a store wrote to fields, as one change. Any object may be passed.</summary>
internal sealed class FieldWrites
{
    private readonly GraphUpdate _update = GraphUpdate.Rent();
    private readonly List<ChangeTracker> _trackers = [];

    /// <summary>Accepts an object that the store has just made.</summary>
    /// <param name="made">The object.</param>
    /// <param name="isShared">Whether a deep member's children may be older than the object, and have edits to keep.</param>
    public void AcceptNew(object made, Func<string, bool> isShared)
    {
        if (Enter(made) is not { } root)
        {
            return;
        }

        root.AcceptOwnSlots(_update);
        for (var member = root.NodeIfAny?.FirstMember; member is not null; member = member.Next)
        {
            if (member.Capacity > 0 && !isShared(member.Name))
            {
                AcceptBelow(member);
            }
        }
    }

    /// <summary>Makes a property's value its original.</summary>
    public void NoteLoad(object owner, string name)
    {
        if (Enter(owner) is { } tracker)
        {
            foreach (int index in tracker.SlotsNamed(name))
            {
                tracker.LoadSlot(index, _update);
            }
        }
    }

    /// <summary>Records a write as its setter would have.</summary>
    public void NoteEdit(object owner, string name, object? oldValue)
    {
        if (Enter(owner) is not { } tracker)
        {
            return;
        }

        foreach (int index in tracker.SlotsNamed(name))
        {
            var slot = tracker.Run(index, SlotCommand.Read);
            if (slot.Member is { } member)
            {
                member.Replace(slot.Current, _update);
            }
            else
            {
                tracker.Run(index, SlotCommand.Rebase, slot.IsAssigned ? slot.Original : oldValue);
            }
        }

        _update.Unsettle(tracker);
    }

    /// <summary>Ends the state phase. User code may run from here on.</summary>
    public void Settle() => _update.Settle();

    /// <summary>Has the written names raised, and then raises what follows from them.</summary>
    public void Announce(Func<FirstFailure> raiseNames)
    {
        if (_trackers.Count == 0)
        {
            _update.Announce(origin: null);
            raiseNames().ThrowIfAny();
            return;
        }

        var failure = default(FirstFailure);
        Announcement.Make(_trackers, _update, raiseNames, restored: [], ref failure);
        _trackers.ForEach(static tracker => tracker.ReleaseIfIdle());
        failure.ThrowIfAny();
    }

    private ChangeTracker? Enter(object owner)
    {
        if (owner is not ITrackerOwner { Tracker: var tracker })
        {
            return null;
        }

        if (!tracker.TryAttachAsLeaf())
        {
            _update.Enlist(tracker);
        }

        _trackers.Add(tracker);
        return tracker;
    }

    private void AcceptBelow(DeepMember member)
    {
        var walk = new GraphWalk();
        walk.AddChildren(member);
        while (walk.TryNext(out var tracker))
        {
            tracker.AcceptOwnSlots(_update);
            walk.AddChildren(tracker);
            _trackers.Add(tracker);
        }
    }
}
