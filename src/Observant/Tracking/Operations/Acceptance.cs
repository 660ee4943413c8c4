using Observant.CompilerServices;

namespace Observant;

/// <summary>Accepts the graph as it is now. A child that has left it keeps its changes.</summary>
internal static class Acceptance
{
    public static void Run(ChangeTracker root)
    {
        var update = GraphUpdate.Rent();
        update.IsAccepting = true;
        var walk = new GraphWalk();
        var members = new List<DeepMember>();
        walk.Add(root);
        while (walk.TryNext(out var tracker))
        {
            for (int index = 0, count = tracker.SlotCount; index < count; index++)
            {
                if (tracker.Run(index, SlotCommand.Accept) is { Member: { } member } slot)
                {
                    member.Accept(slot.Current, update);
                    walk.AddChildren(member);
                    members.Add(member);
                }
            }

            tracker.IsInUse = false;
            update.Unsettle(tracker);

            // Catching up with a write past a setter can break a cycle, which brings more of the graph into reach.
            if (!walk.HasNext && update.Settle())
            {
                members.ForEach(walk.AddChildren);
            }
        }

        var failure = default(FirstFailure);
        Announcement.Make(walk.Trackers, update, AcceptHandWritten(walk.Trackers, update), restored: [], ref failure);
        walk.Trackers.ForEach(static tracker => tracker.ReleaseIfIdle());
        failure.ThrowIfAny();
    }

    /// <summary>Null if there are none.</summary>
    private static Func<FirstFailure>? AcceptHandWritten(List<ChangeTracker> trackers, GraphUpdate update)
    {
        return trackers.Exists(static tracker => tracker is HandWrittenTracker) ? AcceptEach : null;

        FirstFailure AcceptEach()
        {
            var failure = default(FirstFailure);
            foreach (var tracker in trackers)
            {
                (tracker as HandWrittenTracker)?.Call(static child => child.AcceptChanges(), update, ref failure);
            }

            return failure;
        }
    }
}
