using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The values of a graph at <c>BeginEdit</c>. It holds values and not originals, so it stays right if an accept or a
/// reject runs during the edit.
/// </summary>
internal sealed class EditSnapshot : IEditor
{
    private readonly List<(ChangeTracker Tracker, SavedSlot[] Slots)> _objects = [];
    private readonly List<(HandWrittenTracker Tracker, bool WasChanged)> _handWritten = [];
    private readonly GraphUpdate _beginning = GraphUpdate.Rent();
    private readonly SavedGraph _saved = new();

    public EditSnapshot(ChangeTracker root)
    {
        var walk = new GraphWalk();
        walk.Add(root);
        while (walk.TryNext(out var tracker))
        {
            if (tracker is HandWrittenTracker handWritten)
            {
                _handWritten.Add((handWritten, handWritten.Child.IsChanged));
            }
            else
            {
                _objects.Add((tracker, _saved.Add(tracker, _beginning)));
                walk.AddChildren(tracker);
            }
        }

        _beginning.Settle();
    }

    public bool HasChanges => _objects.Exists(each => each.Slots
        .Where((saved, index) => each.Tracker.Latest.Run(index, SlotCommand.Compare, saved.Value).Differs)
        .Any());

    /// <summary>Runs the user code that beginning involves, once the edit counts as open.</summary>
    public void Begin() => Forward(static child => (child as IEditableObject)?.BeginEdit(), _beginning);

    public void End()
    {
        _saved.Close();
        _saved.ReleaseIdleTrackers();
        Forward(static child => (child as IEditableObject)?.EndEdit(), GraphUpdate.Rent());
    }

    public void Cancel()
    {
        var restoration = new Restoration();
        foreach (var (tracker, slots) in _objects)
        {
            var compared = slots.Select((saved, index) => tracker.Latest.Run(index, SlotCommand.Compare, saved.Value));
            foreach (string name in compared.Where(slot => slot.Differs).Select(slot => slot.Name).Distinct())
            {
                restoration.Warn(tracker, name);
            }
        }

        _saved.Close();
        var trackers = new List<ChangeTracker>();
        foreach (var (tracker, slots) in _objects)
        {
            trackers.Add(tracker.Latest);
            restoration.RestoreAll(tracker.Latest, slots);
        }

        foreach (var (tracker, wasChanged) in _handWritten)
        {
            // A child with no edits of its own can only go back to its originals, which is right if it was there.
            if (tracker.Child is IEditableObject)
            {
                restoration.RestoreHandWritten(tracker, static child => ((IEditableObject)child).CancelEdit());
            }
            else if (!wasChanged)
            {
                restoration.RestoreHandWritten(tracker, static child => child.RejectChanges());
            }
        }

        restoration.Update.Settle();
        restoration.Finish(trackers);
    }

    private void Forward(Action<IRevertibleChangeTracking> action, GraphUpdate update)
    {
        var failure = default(FirstFailure);
        foreach (var (tracker, _) in _handWritten)
        {
            tracker.Call(action, update, ref failure);
        }

        failure.Run(update, static settled => settled.Announce(origin: null));
        failure.ThrowIfAny();
    }
}
