using Observant.CompilerServices;

namespace Observant;

/// <summary>What is being saved, from the moment when it is sent until it is accepted.</summary>
internal sealed class Capture
{
    private readonly SavedGraph _graph = new();
    private readonly GraphUpdate _beginning = GraphUpdate.Rent();
    private readonly List<(HandWrittenTracker Tracker, long Events)> _handWritten = [];
    private readonly HashSet<(ChangeTracker Tracker, int Index)> _unsaved = [];

    /// <summary>Adds an object, and all that is tracked below it.</summary>
    public void AddGraph(ChangeTracker root)
    {
        var walk = new GraphWalk();
        walk.Add(root);
        while (walk.TryNext(out var tracker))
        {
            if (Add(tracker))
            {
                walk.AddChildren(tracker);
            }
        }
    }

    /// <summary>Adds an object without its children. Returns false if it is here already.</summary>
    public bool Add(ChangeTracker tracker)
    {
        if (_graph.Contains(tracker))
        {
            return false;
        }

        _graph.Add(tracker, _beginning);
        if (tracker is HandWrittenTracker handWritten)
        {
            _handWritten.Add((handWritten, handWritten.Events));
        }

        return true;
    }

    /// <summary>Says that a slot is not among what is saved, and so keeps its original.</summary>
    public void LeaveOut(ChangeTracker tracker, int index) => _unsaved.Add((tracker, index));

    /// <summary>Follows the last addition.</summary>
    public void Complete()
    {
        _beginning.Settle();
        _beginning.Announce(origin: null);
    }

    public void Abandon()
    {
        _graph.Close();
        _graph.ReleaseIdleTrackers();
    }

    public void Accept()
    {
        if (_graph.Trackers.Count == 0)
        {
            return;
        }

        var update = GraphUpdate.Rent();
        update.IsAccepting = true;
        try
        {
            _graph.Trackers.ForEach(tracker => Rebase(tracker, update));
        }
        finally
        {
            _graph.Close();
            update.Settle();
        }

        var failure = default(FirstFailure);
        Announcement.Make(_graph.Trackers, update, () => AcceptHandWritten(update), restored: [], ref failure);
        _graph.ReleaseIdleTrackers();
        failure.ThrowIfAny();
    }

    private void Rebase(ChangeTracker tracker, GraphUpdate update)
    {
        var saved = _graph[tracker];
        bool isAssigned = false;
        for (int index = 0; index < saved.Length; index++)
        {
            if (!_unsaved.Contains((tracker, index))
                && tracker.Run(index, SlotCommand.Rebase, saved[index].Value) is { Member: { } member } slot)
            {
                member.RebaseTo(saved[index], slot.Current, update);
            }

            isAssigned |= tracker.Run(index, SlotCommand.Inspect).IsAssigned;
        }

        tracker.IsInUse = isAssigned;
        update.Unsettle(tracker);
    }

    private FirstFailure AcceptHandWritten(GraphUpdate update)
    {
        var failure = default(FirstFailure);
        foreach (var (tracker, _) in _handWritten.FindAll(static child => child.Tracker.Events == child.Events))
        {
            tracker.Call(static child => child.AcceptChanges(), update, ref failure);
        }

        return failure;
    }
}
