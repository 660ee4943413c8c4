using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// An open <c>BeginLoad</c>. Each object of the graph knows that it is loading, so a set or a collection's event moves the
/// original along at once, and <c>IsChanged</c> does not flicker. Only writes to fields wait for the end.
/// </summary>
internal sealed partial class LoadScope : IDisposable
{
    private readonly SavedGraph _graph;

    // One that had edits of its own cannot tell them from what is loaded, and so keeps both as changes.
    private readonly List<HandWrittenTracker> _toAccept = [];
    private bool _isEnded;

    private LoadScope() => _graph = new SavedGraph(this);

    public static LoadScope Begin(ChangeTracker root)
    {
        var scope = new LoadScope();
        var update = GraphUpdate.Rent();
        var walk = new GraphWalk();
        walk.Add(root);
        try
        {
            scope.Enter(walk, update, isLoaded: false);
            update.Settle();
            update.Announce(origin: null);
            return scope;
        }
        catch
        {
            scope._graph.Close();
            throw;
        }
    }

    /// <summary>Accepts the children that a loading object has just been given, and has them load along with it.</summary>
    public static void Admit(ChangeTracker owner, IEnumerable<Link> links, GraphUpdate update)
    {
        foreach (var graph in owner.IsLoading ? SavedGraph.Of(owner) : [])
        {
            if (graph.Scope is not { } scope)
            {
                continue;
            }

            var walk = new GraphWalk();
            foreach (var link in links.Where(static link => link.IsLive))
            {
                walk.Add(link.Child);
            }

            scope.Enter(walk, update, isLoaded: true);
        }
    }

    public void Dispose()
    {
        if (_isEnded)
        {
            return;
        }

        _isEnded = true;
        var update = GraphUpdate.Rent();
        var written = new List<(ChangeTracker Tracker, string Name)>();
        try
        {
            for (int next = 0; next < _graph.Trackers.Count; next++)
            {
                PickUpWrites(_graph.Trackers[next], written, update);
            }
        }
        finally
        {
            _graph.Close();
            update.Settle();
        }

        var failure = default(FirstFailure);
        Announcement.Make(_graph.Trackers, update, () => CatchUp(update), [.. written.Distinct()], ref failure);
        _graph.ReleaseIdleTrackers();
        failure.ThrowIfAny();
    }

    private void Enter(GraphWalk walk, GraphUpdate update, bool isLoaded)
    {
        while (walk.TryNext(out var tracker))
        {
            if (_graph.Contains(tracker))
            {
                continue;
            }

            if (tracker is HandWrittenTracker handWritten && (isLoaded || !tracker.IsChanged))
            {
                _toAccept.Add(handWritten);
            }
            else if (isLoaded && !tracker.IsLoading)
            {
                tracker.AcceptOwnSlots(update);
            }

            _graph.Add(tracker, update);
            walk.AddChildren(tracker);
        }
    }

    // Every load so far has gone into the saved slots, so what still differs was written past a setter.
    private void PickUpWrites(ChangeTracker tracker, List<(ChangeTracker, string)> written, GraphUpdate update)
    {
        var saved = _graph[tracker];
        for (int index = 0; index < saved.Length; index++)
        {
            var slot = tracker.Run(index, SlotCommand.Compare, saved[index].Value);
            if (slot.Differs)
            {
                tracker.LoadSlot(index, update);
                tracker.Mark(TrackedAnswer.Value, slot.Name);
                written.Add((tracker, slot.Name));
            }
            else
            {
                slot.Member?.LoadUnheardItems(update);
            }
        }
    }

    private FirstFailure CatchUp(GraphUpdate update)
    {
        var failure = default(FirstFailure);
        foreach (var tracker in _toAccept.Where(static tracker => tracker.Child.IsChanged))
        {
            tracker.Call(static child => child.AcceptChanges(), update, ref failure);
        }

        foreach (var tracker in _graph.Trackers)
        {
            failure.Run(tracker, static each => each.RunCatchUp());
        }

        return failure;
    }
}
