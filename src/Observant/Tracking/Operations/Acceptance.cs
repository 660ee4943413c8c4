using Observant.CompilerServices;

namespace Observant;

/// <summary>Accepts the graph as it is now. A child that has left it keeps its changes.</summary>
internal static class Acceptance
{
    public static void Run(ChangeTracker root)
    {
        var update = GraphUpdate.Rent();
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
        if (walk.Trackers.Count > 1)
        {
            TellChildren(walk.Trackers, update, ref failure);
        }

        update.Announce(root, ref failure);
        walk.Trackers.ForEach(static tracker => tracker.ReleaseIfIdle());
        failure.ThrowIfAny();
    }

    private static void TellChildren(List<ChangeTracker> trackers, GraphUpdate update, ref FirstFailure failure)
    {
        var held = HeldDependents.Begin();
        try
        {
            foreach (var tracker in trackers)
            {
                (tracker as HandWrittenTracker)?.Call(static child => child.AcceptChanges(), update, ref failure);
            }

            GraphUpdate.AnnounceBelowRoot(trackers, ref failure);
        }
        finally
        {
            held.Release(ref failure);
        }
    }
}
