using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The work that one change leaves for the rest of the graph, in lists instead of on the stack. <see cref="Settle"/> ends
/// the state phase and must run before any user code. Announcing ends the update, which is then used again.
/// </summary>
internal sealed class GraphUpdate
{
    private const int LargestKept = 4096;

    [ThreadStatic]
    private static GraphUpdate? t_spare;

    private readonly List<ChangeTracker> _attaching = [];
    private readonly Stack<ChangeTracker> _unsettled = new();
    private readonly List<Link> _retries = [];
    private readonly List<ChangeTracker> _touched = [];
    private readonly Pile<Subscriber> _owners = new();
    private GraphWalk? _belowBrokenCycles;
    private bool _isLarge;

    public bool IsAccepting { get; set; }

    public static GraphUpdate Rent()
    {
        var update = t_spare ?? new GraphUpdate();
        t_spare = null;
        return update;
    }

    /// <summary>Has a new tracker attached by <see cref="Settle"/>. Returns false if it is not new.</summary>
    public bool Enlist(ChangeTracker tracker)
    {
        bool isNew = tracker.TryBeginAttach();
        if (isNew)
        {
            _attaching.Add(tracker);
        }

        return isNew;
    }

    /// <summary>Notes a tracker whose <c>IsChanged</c> may have flipped.</summary>
    public void Unsettle(ChangeTracker tracker) => _unsettled.Push(tracker);

    /// <summary>Notes an object that has something to announce.</summary>
    public void Touch(ChangeTracker tracker)
    {
        _unsettled.Push(tracker);
        _touched.Add(tracker);
    }

    public void Retry(Link link) => _retries.Add(link);

    public void RetryBelow(ChangeTracker tracker) => (_belowBrokenCycles ??= new GraphWalk()).Add(tracker);

    /// <summary>Brings every owner up to date. Returns true if a link that closed a cycle became live.</summary>
    public bool Settle()
    {
        try
        {
            for (int i = 0; i < _attaching.Count; i++)
            {
                _attaching[i].FollowDeepSlots(this);
            }

            bool activated = false;
            while (_belowBrokenCycles is not null || _retries.Count > 0)
            {
                activated |= RetryCyclicLinks();
            }

            return activated;
        }
        finally
        {
            _isLarge |= _attaching.Count > LargestKept || _unsettled.Count > LargestKept;
            Bubble();
            _attaching.ForEach(static tracker => tracker.EndAttach());
            _attaching.Clear();
        }
    }

    /// <summary>
    /// Announces on the object that changed, then on all that the change reached, whatever their handlers throw.
    /// </summary>
    public void Announce(ChangeTracker? origin)
    {
        var wave = Wave.Current;
        var run = wave.Begin();
        origin?.Enqueue(wave);
        EnqueueTouched(wave);
        wave.End(run).ThrowIfAny();
    }

    /// <summary>The same as part of a run that has begun, which raises it all later.</summary>
    public void Enqueue(ChangeTracker origin, Wave wave)
    {
        origin.Enqueue(wave);
        EnqueueTouched(wave);
    }

    /// <summary>Leaves with the wave what the update reached, and ends it.</summary>
    public void EnqueueTouched(Wave wave)
    {
        foreach (var tracker in _touched)
        {
            tracker.Enqueue(wave);
        }

        if (!_isLarge && _touched.Count <= LargestKept)
        {
            _touched.Clear();
            IsAccepting = false;
            t_spare = this;
        }
    }

    private void Bubble()
    {
        while (_unsettled.Count > 0)
        {
            var tracker = _unsettled.Pop();
            if (!tracker.Publish(IsAccepting))
            {
                continue;
            }

            tracker.CollectOwners(_owners);
            for (int index = 0; index < _owners.Count; index++)
            {
                var link = new Link(_owners[index]);
                link.Count(tracker.IsChanged);
                link.Member.Refresh(this);
            }

            _owners.Clear();
        }
    }

    // A link that closed a cycle starts somewhere below each other link of that cycle.
    private bool RetryCyclicLinks()
    {
        while (_belowBrokenCycles is not null && _belowBrokenCycles.TryNext(out var tracker))
        {
            foreach (var link in tracker.NodeIfAny?.Links() ?? [])
            {
                if (link.IsLive)
                {
                    _belowBrokenCycles.Add(link.Child);
                }
                else
                {
                    _retries.Add(link);
                }
            }
        }

        var links = _retries.OrderBy(link => link.Rank).ToList();
        _isLarge |= links.Count > LargestKept;
        _belowBrokenCycles = null;
        _retries.Clear();

        bool activated = false;
        foreach (var link in links)
        {
            if (link is { IsHeld: true, IsCyclic: true } && link.TryActivate(link.Child, this))
            {
                link.Member.Refresh(this);
                activated = true;
            }
        }

        return activated;
    }
}
