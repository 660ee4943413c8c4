namespace Observant;

/// <summary>Works out the single changes that turn one list into another.</summary>
internal static class ListPatch
{
    /// <summary>A difference of any size that neither removes nor moves a pinned item which is in both lists.</summary>
    public static ListDifference Around<T>(T[] before, T[] after, HashSet<Identity.Key<T>> pinned)
    {
        int[] target = Match(before, Enumerable.Range(0, before.Length), after, Enumerable.Range(0, after.Length));
        var pins = new List<int>();
        for (int i = 0; i < before.Length; i++)
        {
            if (pinned.Contains(new(before[i])) && target[i] > (pins.Count == 0 ? -1 : target[pins[pins.Count - 1]]))
            {
                pins.Add(i);
            }
        }

        // What crosses a pin cannot stay. Of the rest, the longest run that is in order does, and that has every pin.
        var candidates = new List<int>();
        for (int i = 0, nextPin = 0, floor = -1; i < before.Length; i++)
        {
            bool hasPinAhead = nextPin < pins.Count;
            if (target[i] > floor && (!hasPinAhead || target[i] <= target[pins[nextPin]]))
            {
                candidates.Add(i);
            }

            floor = hasPinAhead && pins[nextPin] == i ? target[pins[nextPin++]] : floor;
        }

        var (staysBefore, staysAfter) = (new bool[before.Length], new bool[after.Length]);
        foreach (int index in LongestOrderedRun(candidates, target))
        {
            staysBefore[index] = staysAfter[target[index]] = true;
        }

        var difference = new ListDifference();
        difference.Removed.AddRange(Enumerable.Range(0, before.Length).Reverse().Where(index => !staysBefore[index]));
        difference.Inserted.AddRange(Enumerable.Range(0, after.Length).Where(index => !staysAfter[index]));
        return difference;
    }

    /// <summary>The changes of a difference, in order. An item that it both removes and inserts is moved.</summary>
    public static IEnumerable<PendingChange<T>> Changes<T>(T[] before, T[] after, ListDifference difference)
    {
        int[] origin = difference is { Removed.Count: > 0, Inserted.Count: > 0 }
            ? Match(after, difference.Inserted, before, Enumerable.Reverse(difference.Removed))
            : [];
        var moved = new HashSet<int>(origin.Where(index => index >= 0));
        var removals = difference.Removed.Where(index => !moved.Contains(index));
        var placements = moved.Count == 0
            ? difference.Inserted.Select(index => new PendingChange<T>(PendingKind.Insert, index, after[index]))
            : InsertionsAndMoves(before.Length, after, difference, origin, moved);
        return removals.Select(index => new PendingChange<T>(PendingKind.Remove, index)).Concat(placements);
    }

    /// <summary>Plays the changes on a list of numbers, putting each item right behind its final predecessor.</summary>
    private static IEnumerable<PendingChange<T>> InsertionsAndMoves<T>(
        int beforeCount, T[] after, ListDifference difference, int[] origin, HashSet<int> moved)
    {
        var removed = new HashSet<int>(difference.Removed);
        var inserted = new HashSet<int>(difference.Inserted);
        var entries = new SlotList();
        entries.Reload([.. Enumerable.Range(0, beforeCount).Where(i => !removed.Contains(i) || moved.Contains(i))], beforeCount);
        for (int index = 0, staying = 0, previous = -1, unused = beforeCount; index < after.Length; index++)
        {
            if (!inserted.Contains(index))
            {
                while (removed.Contains(staying))
                {
                    staying++;
                }

                previous = staying++;
                continue;
            }

            int from = origin[index] < 0 ? -1 : entries.IndexOf(origin[index]);
            int entry = from < 0 ? unused++ : entries.Take(from);
            int to = previous < 0 ? 0 : entries.IndexOf(previous) + 1;
            entries.Insert(to, previous = entry);
            if (from != to)
            {
                yield return new(from < 0 ? PendingKind.Insert : PendingKind.Move, to, after[index], OldIndex: from);
            }
        }
    }

    /// <returns>For each index of <paramref name="items"/>, the index of the same item among the others, or -1.</returns>
    private static int[] Match<T>(T[] items, IEnumerable<int> indexes, T[] others, IEnumerable<int> otherIndexes)
    {
        // The places of an item that is there several times form a chain, and are handed out in their order.
        var first = new Dictionary<Identity.Key<T>, int>();
        int[] next = new int[others.Length];
        foreach (int index in otherIndexes.Reverse())
        {
            next[index] = first.TryGetValue(new(others[index]), out int later) ? later : -1;
            first[new(others[index])] = index;
        }

        int[] matches = [.. Enumerable.Repeat(-1, items.Length)];
        foreach (int index in indexes)
        {
            if (first.TryGetValue(new(items[index]), out int match) && match >= 0)
            {
                (matches[index], first[new(items[index])]) = (match, next[match]);
            }
        }

        return matches;
    }

    /// <summary>The most candidates whose targets ascend, last first.</summary>
    private static IEnumerable<int> LongestOrderedRun(List<int> candidates, int[] target)
    {
        // ends[n] is the candidate with the lowest target that ends a run of n + 1.
        var ends = new List<int>();
        var byTarget = Comparer<int>.Create((left, right) => target[left] - target[right]);
        int[] previous = new int[target.Length];
        foreach (int candidate in candidates)
        {
            int length = ~ends.BinarySearch(candidate, byTarget);
            previous[candidate] = length == 0 ? -1 : ends[length - 1];
            if (length == ends.Count)
            {
                ends.Add(candidate);
            }

            ends[length] = candidate;
        }

        for (int index = ends.Count == 0 ? -1 : ends[ends.Count - 1]; index >= 0; index = previous[index])
        {
            yield return index;
        }
    }
}
