using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// What a reject and a cancelled edit share. Properties are restored first, in silence. Hand-written children and
/// collections come next, because they cannot change without running handlers. Notifications and hooks come last.
/// </summary>
internal sealed class Restoration
{
    private readonly List<(ChangeTracker Tracker, string Name)> _restoredNames = [];
    private readonly List<DeepMember> _collections = [];
    private readonly List<(HandWrittenTracker Tracker, Action<IRevertibleChangeTracking> Undo)> _handWritten = [];
    private readonly HashSet<ChangeTracker> _hooked = [];
    private FirstFailure _failure;

    public GraphUpdate Update { get; } = GraphUpdate.Rent();

    /// <summary>Raises <c>PropertyChanging</c>. All of these come before the first value is restored.</summary>
    public void Warn(ChangeTracker tracker, string name) =>
        _failure.Run((Tracker: tracker, Name: name), static state => state.Tracker.RaiseRestoring(state.Name));

    public void RestoreValue(ChangeTracker tracker, int index, SlotCommand command, SavedSlot saved = default)
    {
        var slot = Store(tracker, index, command, saved);
        if (slot.Differs)
        {
            NoteRestored(tracker, slot.Name);
        }
    }

    public void RestoreMember(DeepMember member, int index, SavedSlot saved)
    {
        var tracker = member.Tracker;
        if (Store(tracker, index, SlotCommand.Restore, saved).Differs)
        {
            // A member that cannot be replaced has ignored the store.
            if (tracker.Run(index, SlotCommand.Compare, saved.Value).Differs)
            {
                return;
            }

            NoteRestored(tracker, member.Name);
        }

        if (member.Restore(saved, Update))
        {
            _collections.Add(member);
            _hooked.Add(tracker);
        }
    }

    // Backwards, because the slot of an overridden property may read the override, and must find it restored.
    public void RestoreAll(ChangeTracker tracker, SavedSlot[] slots)
    {
        int firstName = _restoredNames.Count;
        for (int index = slots.Length - 1; index >= 0; index--)
        {
            if (tracker.Run(index, SlotCommand.Inspect) is { Member: { } member } slot)
            {
                member.Follow(slot.Current, Update);
                RestoreMember(member, index, slots[index]);
            }
            else
            {
                RestoreValue(tracker, index, SlotCommand.Restore, slots[index]);
            }
        }

        _restoredNames.Reverse(firstName, _restoredNames.Count - firstName);
        Update.Unsettle(tracker);
    }

    public void RestoreHandWritten(HandWrittenTracker tracker, Action<IRevertibleChangeTracking> undo) =>
        _handWritten.Add((tracker, undo));

    /// <summary>Has <c>OnChangesRejected</c> run on an object even if nothing of its own is restored.</summary>
    public void RequestHook(ChangeTracker tracker) => _hooked.Add(tracker);

    /// <summary>Runs everything that involves user code. The update must be settled, and the root must come first.</summary>
    public void Finish(List<ChangeTracker> trackers)
    {
        Announcement.Make(trackers, Update, RestoreAloud, _restoredNames, ref _failure);
        for (int i = trackers.Count - 1; i >= 0; i--)
        {
            if (_hooked.Contains(trackers[i]))
            {
                _failure.Run(trackers[i], static tracker => tracker.RunRejectedHook());
            }
        }

        trackers.ForEach(static tracker => tracker.ReleaseIfIdle());
        _failure.ThrowIfAny();
    }

    private FirstFailure RestoreAloud()
    {
        var failure = default(FirstFailure);
        foreach (var (tracker, undo) in _handWritten)
        {
            tracker.Call(undo, Update, ref failure);
        }

        foreach (var member in _collections)
        {
            try
            {
                member.RestoreItems(Update, ref failure);
            }
            catch (Exception exception)
            {
                failure.Add(exception);
            }
        }

        return failure;
    }

    // A comparer, or an override of the setter, is user code too.
    private SlotVisitor Store(ChangeTracker tracker, int index, SlotCommand command, SavedSlot saved)
    {
        try
        {
            return tracker.Run(index, command, saved.Value, saved.IsAssigned);
        }
        catch (Exception exception)
        {
            _failure.Add(exception);
            return default;
        }
    }

    private void NoteRestored(ChangeTracker tracker, string name)
    {
        tracker.Mark(TrackedAnswer.Value, name);
        _restoredNames.Add((tracker, name));
        _hooked.Add(tracker);
    }
}
