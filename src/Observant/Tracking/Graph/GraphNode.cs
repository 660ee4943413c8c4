namespace Observant;

/// <summary>The part of a tracker that only an object in a graph, or in an edit, pays for.</summary>
internal sealed class GraphNode
{
    private Link[] _owners = [];

    public DeepMember? FirstMember { get; set; }

    /// <summary>The live links that lead here, including those whose owner is collected and not yet swept.</summary>
    public int OwnerCount { get; private set; }

    /// <summary>The live links that start here.</summary>
    public int ChildCount { get; set; }

    public GraphUpdate? Unannounced { get; set; }

    public EditSnapshot? Edit { get; set; }

    public Link OwnerAt(int position) => _owners[position];

    public IEnumerable<Link> Owners()
    {
        for (int position = 0; position < OwnerCount; position++)
        {
            yield return _owners[position];
        }
    }

    public IEnumerable<Link> Links()
    {
        for (var member = FirstMember; member is not null; member = member.Next)
        {
            foreach (var link in member.Links())
            {
                yield return link;
            }
        }
    }

    // Linking does not write to the child as its users see it, so owners on different threads may do it at once.
    public void AddOwner(Link link)
    {
        lock (this)
        {
            if (OwnerCount == _owners.Length)
            {
                SweepOwners();
                Array.Resize(ref _owners, Math.Max(1, OwnerCount * 2));
            }

            link.Position = OwnerCount;
            _owners[OwnerCount++] = link;
        }
    }

    public void RemoveOwner(Link link)
    {
        lock (this)
        {
            var last = _owners[--OwnerCount];
            last.Position = link.Position;
            _owners[link.Position] = last;
            _owners[OwnerCount] = null!;
        }
    }

    public void SweepOwners()
    {
        lock (this)
        {
            int kept = 0;
            for (int position = 0; position < OwnerCount; position++)
            {
                var link = _owners[position];
                if (link.Member is not null)
                {
                    link.Position = kept;
                    _owners[kept++] = link;
                }
            }

            Array.Clear(_owners, kept, OwnerCount - kept);
            OwnerCount = kept;
        }
    }

    /// <summary>Stops at the first owner that is alive, so asking is amortised O(1).</summary>
    public bool HasLivingOwner()
    {
        lock (this)
        {
            while (OwnerCount > 0 && _owners[OwnerCount - 1].Member is null)
            {
                _owners[--OwnerCount] = null!;
            }

            return OwnerCount > 0;
        }
    }

    public bool IsIdle() => FirstMember is null && Edit is null && Unannounced is null && !HasLivingOwner();
}
