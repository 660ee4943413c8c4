using Observant.CompilerServices;

namespace Observant;

/// <summary>Keeps the live links free of cycles.</summary>
internal static class Cycles
{
    private const int FirstBudget = 8;

    /// <summary>
    /// Returns false if older links close a cycle with this one. Otherwise, newer links that would do so yield.
    /// </summary>
    public static bool TryMakeRoom(Link link, ChangeTracker child, GraphUpdate update)
    {
        var owner = link.Member.Tracker;
        var path = FindPath(child, owner, long.MaxValue);
        if (path is null)
        {
            return true;
        }

        var older = path.TrueForAll(step => step.Rank < link.Rank) ? path : FindPath(child, owner, link.Rank);
        if (older is not null)
        {
            older.ForEach(step => step.NoteCycle());
            return false;
        }

        for (; path is not null; path = FindPath(child, owner, long.MaxValue))
        {
            path.Aggregate((newest, step) => step.Rank > newest.Rank ? step : newest).Yield(update);
        }

        return true;
    }

    // Either direction gives the answer, so both take turns and the cheaper decides: a long chain can be built from
    // its top or from its bottom in linear time.
    private static List<Link>? FindPath(ChangeTracker top, ChangeTracker bottom, long rankLimit)
    {
        if (top == bottom)
        {
            return [];
        }

        if (top.NodeIfAny is not { ChildCount: > 0 } || !bottom.HasOwners)
        {
            return null;
        }

        for (long budget = FirstBudget; ; budget *= 4)
        {
            if (TrySearch(bottom, top, upward: true, rankLimit, budget, out var path)
                || TrySearch(top, bottom, upward: false, rankLimit, budget, out path))
            {
                return path;
            }
        }
    }

    /// <summary>Returns false if the budget of links ran out before the answer was known.</summary>
    private static bool TrySearch(
        ChangeTracker start, ChangeTracker goal, bool upward, long rankLimit, long budget, out List<Link>? path)
    {
        path = null;
        var reachedBy = new Dictionary<ChangeTracker, (Link Link, ChangeTracker From)>();
        var queue = new Queue<ChangeTracker>();
        queue.Enqueue(start);
        while (queue.Count > 0)
        {
            var from = queue.Dequeue();

            // One link past the budget shows that it ran out, so the rest of a shared child's owners are never listed.
            foreach (var link in upward ? Link.To(from, most: budget + 1) : from.NodeIfAny?.Links() ?? [])
            {
                if (budget-- == 0)
                {
                    return false;
                }

                if (!link.IsLive || link.Rank >= rankLimit)
                {
                    continue;
                }

                var next = upward ? link.Member.Tracker : link.Child;
                if (reachedBy.ContainsKey(next))
                {
                    continue;
                }

                reachedBy.Add(next, (link, from));
                queue.Enqueue(next);
                if (next == goal)
                {
                    for (path = []; next != start; next = reachedBy[next].From)
                    {
                        path.Add(reachedBy[next].Link);
                    }

                    return true;
                }
            }
        }

        return true;
    }
}
