namespace Observant;

/// <summary>Something that holds of an object if it is so of the object itself, or of any object below it.</summary>
internal enum Fact
{
    Invalid,
    Pending,
}

internal struct FactState
{
    public bool IsOwn;
    public volatile bool Holds;

    /// <summary>The links to the children of which it holds.</summary>
    public List<ChildLink>? Causes;
}

/// <summary>Passes facts up through the owners, under <see cref="ValidityNode.Gate"/> and with no recursion.</summary>
internal static class Facts
{
    private static readonly Fact[] All = [Fact.Invalid, Fact.Pending];

    public static void SetOwn(ValidityNode node, Fact fact, bool isOwn, Round round)
    {
        if (node[fact].IsOwn == isOwn)
        {
            return;
        }

        node[fact].IsOwn = isOwn;
        if (isOwn)
        {
            Establish(node, fact, round);
        }
        else
        {
            Review(node, fact, round);
        }
    }

    public static void Join(ChildLink link, Round round)
    {
        foreach (var fact in All)
        {
            if (link.Child[fact].Holds)
            {
                link.AddCause(fact);
                Establish(link.Owner, fact, round);
            }
        }
    }

    /// <summary>The link must no longer be among its child's <see cref="ValidityNode.OwnerLinks"/>.</summary>
    public static void Part(ChildLink link, Round round)
    {
        foreach (var fact in All)
        {
            if (link.RemoveCause(fact))
            {
                Review(link.Owner, fact, round);
            }
        }
    }

    private static void Establish(ValidityNode start, Fact fact, Round round)
    {
        for (var waiting = new Queue<ValidityNode>([start]); waiting.Count > 0;)
        {
            var node = waiting.Dequeue();
            if (node[fact].Holds)
            {
                continue;
            }

            node[fact].Holds = true;
            node.AddNews(round);
            foreach (var link in node.OwnerLinks())
            {
                link.AddCause(fact);
                waiting.Enqueue(link.Owner);
            }
        }
    }

    private static void Review(ValidityNode start, Fact fact, Round round)
    {
        for (var waiting = new Queue<ValidityNode>([start]); waiting.Count > 0;)
        {
            foreach (var node in Groundless(waiting.Dequeue(), fact))
            {
                node[fact].Holds = false;
                node.AddNews(round);
                foreach (var link in node.OwnerLinks().Where(link => link.RemoveCause(fact)))
                {
                    waiting.Enqueue(link.Owner);
                }
            }
        }
    }

    // Counting causes is not enough, since the objects of a cycle would be each other's. Without a cycle, the first cause of
    // each object leads straight to one of which the fact is true by itself.
    private static HashSet<ValidityNode> Groundless(ValidityNode start, Fact fact)
    {
        if (!start[fact].Holds || start[fact].IsOwn)
        {
            return [];
        }

        HashSet<ValidityNode> seen = [start];
        for (var path = new Stack<(ValidityNode Node, int Cause)>([(start, 0)]); path.Count > 0;)
        {
            var (node, cause) = path.Pop();
            if (node[fact].Causes is not { } causes || cause == causes.Count)
            {
                continue;
            }

            var child = causes[cause].Child;
            if (child[fact].IsOwn)
            {
                return [];
            }

            path.Push((node, cause + 1));
            if (seen.Add(child))
            {
                path.Push((child, 0));
            }
        }

        return seen;
    }
}
