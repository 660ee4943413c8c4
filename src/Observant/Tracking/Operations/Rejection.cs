using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// Rejects the graph as it was: each object gets its old children back before they are visited. A child that only joined
/// since then leaves with its own changes.
/// </summary>
internal static class Rejection
{
    public static void Run(ChangeTracker root, int? onlySlot)
    {
        var restoration = new Restoration();
        Warn(root, onlySlot, restoration);

        root = root.Latest;
        var walk = new GraphWalk();
        var members = new List<DeepMember>();
        walk.Add(root);
        while (walk.TryNext(out var tracker))
        {
            var (start, end) = SlotsOf(tracker, tracker == root ? onlySlot : null);
            for (int index = start; index < end; index++)
            {
                var slot = tracker.Run(index, SlotCommand.Inspect);
                if (slot.Member is { } member)
                {
                    member.Follow(slot.Current, restoration.Update);
                    restoration.RestoreMember(member, index, member.SaveOriginal());
                    walk.AddChildren(member);
                    members.Add(member);
                }
                else if (slot.IsAssigned)
                {
                    restoration.RestoreValue(tracker, index, SlotCommand.Reject);
                }
            }

            if (tracker is HandWrittenTracker handWritten)
            {
                restoration.RestoreHandWritten(handWritten, static child => child.RejectChanges());
            }
            else if (tracker != root || onlySlot is null || walk.HasNext)
            {
                restoration.RequestHook(tracker);
            }

            // Undoing a link can break a cycle, which brings more of the graph into reach.
            restoration.Update.Unsettle(tracker);
            if (!walk.HasNext && restoration.Update.Settle())
            {
                members.ForEach(walk.AddChildren);
            }
        }

        restoration.Finish(walk.Trackers);
    }

    private static (int Start, int End) SlotsOf(ChangeTracker tracker, int? onlySlot) =>
        onlySlot is { } index ? (index, index + 1) : (0, tracker.SlotCount);

    // The names are gathered before the first is raised, since a handler may change the graph.
    private static void Warn(ChangeTracker root, int? onlySlot, Restoration restoration)
    {
        var names = new List<(ChangeTracker Tracker, string Name)>();
        var walk = new GraphWalk();
        walk.Add(root);
        while (walk.TryNext(out var tracker))
        {
            var (start, end) = SlotsOf(tracker, tracker == root ? onlySlot : null);
            for (int index = start; index < end; index++)
            {
                var slot = tracker.Run(index, SlotCommand.Inspect);
                if (!slot.IsChanged)
                {
                    continue;
                }

                if (slot.Member?.IsReplaced != false)
                {
                    names.Add((tracker, slot.Name));
                }

                foreach (var link in slot.Member?.Links() ?? [])
                {
                    if (link is { IsOriginal: true, IsCyclic: false } && (link.IsHeld ? link.IsCounted : link.Child.IsChanged))
                    {
                        walk.Add(link.Child);
                    }
                }
            }
        }

        names.ForEach(entry => restoration.Warn(entry.Tracker, entry.Name));
    }
}
