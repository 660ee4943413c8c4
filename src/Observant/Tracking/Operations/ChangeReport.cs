using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// Lists the changes or the assignments of a graph, depth first. A shared object lists its own properties wherever it is
/// held, but its children only under its first path: the number of all paths can be exponential.
/// </summary>
internal sealed class ChangeReport
{
    private readonly bool _assignments;
    private readonly List<PropertyChange> _entries = [];
    private readonly HashSet<ChangeTracker> _entered = [];
    private readonly Dictionary<DeepMember, (object? Original, object? Current)> _described = [];

    private ChangeReport(bool assignments) => _assignments = assignments;

    public static IReadOnlyList<PropertyChange> List(ChangeTracker root, bool assignments)
    {
        var report = new ChangeReport(assignments);
        var open = new Stack<IEnumerator<(ChangeTracker Tracker, PropertyPath Path)>>();
        open.Push(report.Enter(root, path: null));
        while (open.Count > 0)
        {
            if (!open.Peek().MoveNext())
            {
                open.Pop().Dispose();
                continue;
            }

            var (child, path) = open.Peek().Current;
            if (child is HandWrittenTracker handWritten)
            {
                report.AddHandWritten(handWritten, path);
            }
            else
            {
                open.Push(report.Enter(child, path));
            }
        }

        foreach (var tracker in report._entered)
        {
            tracker.ReleaseIfIdle();
        }

        return report._entries;
    }

    /// <summary>Adds the object's own entries, pausing wherever a child's belong between them.</summary>
    private IEnumerator<(ChangeTracker Tracker, PropertyPath Path)> Enter(ChangeTracker tracker, PropertyPath? path)
    {
        bool isFirstPath = _entered.Add(tracker);
        for (int index = 0, count = tracker.SlotCount; index < count; index++)
        {
            var member = AddSlot(tracker, index, path);
            if (member is null || !isFirstPath || (!_assignments && member.ChangedChildren == 0))
            {
                continue;
            }

            // A child that is new here has no earlier state in this graph: the member's own entry is its change.
            foreach (var (link, position) in member.Children())
            {
                if (link.IsLive && (_assignments || (link.IsOriginal && link.IsCounted)))
                {
                    yield return (link.Child, member.PathTo(path, position));
                }
            }
        }
    }

    private DeepMember? AddSlot(ChangeTracker tracker, int index, PropertyPath? path)
    {
        var slot = tracker.Run(index, SlotCommand.Inspect);
        if (_assignments ? slot.IsAssigned : slot.Member?.DiffersItself ?? slot.IsChanged)
        {
            var (original, current) = slot.Member is { } member ? Describe(member) : Read(tracker, index);
            _entries.Add(new PropertyChange(new PropertyPath(path, slot.Name), original, current));
        }

        return slot.Member;
    }

    private static (object? Original, object? Current) Read(ChangeTracker tracker, int index)
    {
        var slot = tracker.Run(index, SlotCommand.Read);
        return (slot.Original, slot.Current);
    }

    // Describing a collection copies it, which must not be repeated for each owner of a shared object.
    private (object? Original, object? Current) Describe(DeepMember member)
    {
        if (!_described.TryGetValue(member, out var values))
        {
            _described.Add(member, values = (member.DescribeOriginal(), member.DescribeCurrent()));
        }

        return values;
    }

    private void AddHandWritten(HandWrittenTracker tracker, PropertyPath path)
    {
        var entries = tracker.List(_assignments) ?? [];
        foreach (var entry in entries)
        {
            _entries.Add(new PropertyChange(new PropertyPath(path, entry.Path), entry.OriginalValue, entry.CurrentValue));
        }

        if (entries.Count == 0 && !_assignments)
        {
            _entries.Add(new PropertyChange(path, tracker.Child, tracker.Child));
        }
    }
}
