namespace Observant;

/// <summary>The fewest removals and insertions that turn one list into another, if they are few.</summary>
internal sealed class ListDifference
{
    /// <summary>From this many single events on, a control is quicker to start again from a Reset.</summary>
    public const int Large = 100;

    /// <summary>Indexes into the old list, descending. They are to be applied first.</summary>
    public List<int> Removed { get; } = [];

    /// <summary>Indexes into the new list, ascending.</summary>
    public List<int> Inserted { get; } = [];

    /// <summary>Runs Myers' search, and gives up with null once the difference is known to be large.</summary>
    public static ListDifference? Between<T>(T[] before, T[] after)
    {
        if (Math.Abs(before.Length - after.Length) >= Large)
        {
            return null;
        }

        // rounds[edits][i] is how far into 'before' a path gets with i removals and (edits - i) insertions.
        var rounds = new List<int[]>();
        for (int edits = 0; edits < Large; edits++)
        {
            int[] reach = new int[edits + 1];
            rounds.Add(reach);
            for (int removals = 0; removals <= edits; removals++)
            {
                int x = edits == 0 ? 0
                    : EndsInInsertion(rounds[edits - 1], removals) ? rounds[edits - 1][removals]
                    : rounds[edits - 1][removals - 1] + 1;
                int y = x - removals + (edits - removals);
                while (x < before.Length && y < after.Length && Identity.Same(before[x], after[y]))
                {
                    x++;
                    y++;
                }

                reach[removals] = x;
                if (x == before.Length && y == after.Length)
                {
                    return TraceBack(rounds, removals);
                }
            }
        }

        return null;
    }

    private static bool EndsInInsertion(int[] previous, int removals) =>
        removals == 0 || (removals < previous.Length && previous[removals - 1] < previous[removals]);

    private static ListDifference TraceBack(List<int[]> rounds, int removals)
    {
        var difference = new ListDifference();
        for (int edits = rounds.Count - 2; edits >= 0; edits--)
        {
            if (EndsInInsertion(rounds[edits], removals))
            {
                difference.Inserted.Add(rounds[edits][removals] - removals + (edits - removals));
            }
            else
            {
                difference.Removed.Add(rounds[edits][--removals]);
            }
        }

        difference.Inserted.Reverse();
        return difference;
    }
}
