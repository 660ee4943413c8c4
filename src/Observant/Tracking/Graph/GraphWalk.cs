using System.Diagnostics.CodeAnalysis;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// Gives each tracker that is added once, breadth first, so neither depth nor sharing costs more than its size.
/// </summary>
internal sealed class GraphWalk
{
    /// <summary>Up to here a search is quicker than a set, and most graphs are no larger.</summary>
    private const int MostSearched = 16;

    private HashSet<ChangeTracker>? _seen;
    private int _next;

    /// <summary>In the order of discovery: an object comes after the owner through which it was found.</summary>
    public List<ChangeTracker> Trackers { get; } = [];

    public bool HasNext => _next < Trackers.Count;

    public void Add(ChangeTracker tracker)
    {
        if (_seen is null && Trackers.Count == MostSearched)
        {
            _seen = [.. Trackers];
        }

        if (_seen?.Add(tracker) ?? !Trackers.Contains(tracker))
        {
            Trackers.Add(tracker);
        }
    }

    public void AddChildren(DeepMember member)
    {
        foreach (var link in member.Links())
        {
            if (link.IsLive)
            {
                Add(link.Child);
            }
        }
    }

    public void AddChildren(ChangeTracker tracker)
    {
        for (var member = tracker.NodeIfAny?.FirstMember; member is not null; member = member.Next)
        {
            AddChildren(member);
        }
    }

    public bool TryNext([NotNullWhen(true)] out ChangeTracker? tracker)
    {
        tracker = HasNext ? Trackers[_next++] : null;
        return tracker is not null;
    }
}
