using System.Diagnostics.CodeAnalysis;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// Gives each tracker that is added once, breadth first, so neither depth nor sharing costs more than its size.
/// </summary>
internal sealed class GraphWalk
{
    private readonly HashSet<ChangeTracker> _seen = [];
    private int _next;

    /// <summary>In the order of discovery: an object comes after the owner through which it was found.</summary>
    public List<ChangeTracker> Trackers { get; } = [];

    public bool HasNext => _next < Trackers.Count;

    public void Add(ChangeTracker tracker)
    {
        if (_seen.Add(tracker))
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

    public bool TryNext([NotNullWhen(true)] out ChangeTracker? tracker)
    {
        tracker = HasNext ? Trackers[_next++] : null;
        return tracker is not null;
    }
}
