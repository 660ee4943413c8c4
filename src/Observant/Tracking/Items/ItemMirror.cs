using System.Collections;
using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// A collection's original items and a copy of its current ones. The copy is needed because a Reset does not say what
/// left. It remembers how much of each end is known to match, so an edit is compared only where it happened.
/// </summary>
internal struct ItemMirror<T>()
{
    /// <summary>An array, which is never written to and may be the original, until the first edit makes it a list.</summary>
    private IReadOnlyList<T> _current = Array.Empty<T>();

    /// <summary>An array, until a load makes it a <see cref="Baseline{T}"/>.</summary>
    private object _original = Array.Empty<T>();
    private int _matchingHead;
    private int _matchingTail;
    private bool? _differs = false;

    /// <summary>Never written to, so it can be handed out.</summary>
    public T[] Original => Baseline<T>.ToArray(_original);

    public IReadOnlyList<T> Items => _current;

    /// <summary>False for a set, whose order of enumeration means nothing.</summary>
    public bool IsOrdered { get; set; } = true;

    public int Count => _current.Count;

    public bool Differs => _differs ??= Compare();

    private List<T> Editable => (List<T>)(_current = _current as List<T> ?? [.. _current]);

    public T this[int index] => _current[index];

    public static bool HasOrder(object collection) => collection is IList<T> or IReadOnlyList<T> or IList;

    // By enumeration, which is the one consistent read that a concurrent list offers.
    public static T[] Read(object? collection)
    {
        var items = new List<T>((collection as ICollection<T>)?.Count ?? 0);
        foreach (var item in (IEnumerable<T>?)collection ?? [])
        {
            items.Add(item);
        }

        return [.. items];
    }

    public static bool AreSame(IReadOnlyList<T> left, T[] right, bool ordered)
    {
        if (left.Count != right.Length)
        {
            return false;
        }

        if (ordered)
        {
            return MatchEnds(left, right).Head == right.Length;
        }

        var tally = new ItemTally<T>();
        tally.AddAll(left, 1);
        tally.AddAll(right, -1);
        return tally.IsBalanced;
    }

    /// <summary>How many items match at the start, and how many of the rest match at the end.</summary>
    public static (int Head, int Tail) MatchEnds(IReadOnlyList<T> left, T[] right)
    {
        int shorter = Math.Min(left.Count, right.Length);
        int head = 0;
        while (head < shorter && ItemTally<T>.AreSame(left[head], right[head]))
        {
            head++;
        }

        int tail = 0;
        while (head + tail < shorter && ItemTally<T>.AreSame(left[left.Count - 1 - tail], right[right.Length - 1 - tail]))
        {
            tail++;
        }

        return (head, tail);
    }

    /// <summary>Whether a plain list holds these very objects. It allocates nothing, and says no where it cannot tell.</summary>
    public readonly bool IsCopyOf(object? collection)
    {
        if (typeof(T).IsValueType || collection is not Collection<T> list || list.Count != _current.Count)
        {
            return false;
        }

        for (int index = 0; index < list.Count; index++)
        {
            if (!ReferenceEquals(list[index], _current[index]))
            {
                return false;
            }
        }

        return true;
    }

    public T[] Snapshot() => _current as T[] ?? ((List<T>)_current).ToArray();

    public void Rebase()
    {
        _original = _current = Snapshot();
        (_matchingHead, _matchingTail, _differs) = (Count, Count, false);
    }

    /// <summary>Makes the same change to the original as has just been made to the copy.</summary>
    public void Load(LoadedItems<T> step, bool wasUnchanged)
    {
        var original = Baseline<T>.From(_original);
        _original = original;
        if (wasUnchanged && IsOrdered)
        {
            original.Repeat(step);
            (_matchingHead, _matchingTail, _differs) = (Count, Count, false);
            return;
        }

        bool isAppended = original.Merge(step);
        (_matchingHead, _matchingTail, _differs) = (0, 0, isAppended ? !wasUnchanged : null);
    }

    public bool OriginalHas(T item) => Baseline<T>.From(_original).Contains(item);

    /// <summary>
    /// Takes on new contents, which nobody may write to. Returns the stretch that was replaced, as it was and as it is.
    /// </summary>
    public (int Index, T[] Removed, T[] Added) Set(T[] items)
    {
        var (head, tail) = MatchEnds(_current, items);
        var removed = new T[Count - head - tail];
        var added = new T[items.Length - head - tail];
        Array.Copy(Snapshot(), head, removed, 0, removed.Length);
        Array.Copy(items, head, added, 0, added.Length);
        _current = items;
        (_matchingHead, _matchingTail, _differs) = (0, 0, null);
        return (head, removed, added);
    }

    /// <summary>Applies an event whole, or not at all if it does not fit the copy.</summary>
    public bool TryApply(NotifyCollectionChangedEventArgs e)
    {
        int removed = e.OldItems?.Count ?? 0;
        int added = e.NewItems?.Count ?? 0;
        if (!AreItems(e.OldItems) || !AreItems(e.NewItems))
        {
            return false;
        }

        int from = IsOrdered || removed == 0 ? e.OldStartingIndex : IndexOf((T)e.OldItems![0]!);
        int to = IsOrdered ? e.NewStartingIndex : Count - removed;
        if ((removed > 0 && !HasAt(from, e.OldItems!)) || (added > 0 && (to < 0 || to > Count - removed)))
        {
            return false;
        }

        if (removed == 1 && added == 1 && from == to)
        {
            Forget(from, 1);
            Editable[from] = (T)e.NewItems![0]!;
            return true;
        }

        if (removed > 0)
        {
            Forget(from, removed);
            Editable.RemoveRange(from, removed);
        }

        if (added == 1)
        {
            Forget(to, 0);
            Editable.Insert(to, (T)e.NewItems![0]!);
        }
        else if (added > 1)
        {
            Forget(to, 0);
            Editable.InsertRange(to, e.NewItems!.Cast<T>().ToArray());
        }

        return true;
    }

    /// <summary>Checks the copy where an event that was just applied touched it, at no more than that event's own cost.</summary>
    public bool AgreesWith(object collection, NotifyCollectionChangedEventArgs e)
    {
        if (((collection as ICollection<T>)?.Count ?? (collection as IReadOnlyCollection<T>)?.Count) != Count)
        {
            return false;
        }

        if (e.NewItems is null || e.OldItems is null || collection is not IList<T> list)
        {
            return true;
        }

        int end = Math.Min(Count, Math.Max(e.OldStartingIndex, e.NewStartingIndex) + e.NewItems.Count);
        try
        {
            for (int index = Math.Max(0, Math.Min(e.OldStartingIndex, e.NewStartingIndex)); index < end; index++)
            {
                if (!ItemTally<T>.AreSame(_current[index], list[index]))
                {
                    return false;
                }
            }

            return true;
        }
        catch (ArgumentOutOfRangeException)
        {
            // Another writer has shortened a concurrent list since it was counted.
            return false;
        }
    }

    // An easy slip in a foreign collection is to pass a whole range as one item.
    private static bool AreItems(IList? items)
    {
        for (int i = 0; i < items?.Count; i++)
        {
            if (items[i] is not T && !(items[i] is null && default(T) is null))
            {
                return false;
            }
        }

        return true;
    }

    private int IndexOf(T item) => Editable.FindLastIndex(other => ItemTally<T>.AreSame(item, other));

    private bool HasAt(int index, IList items)
    {
        bool matches = index >= 0 && index <= Count - items.Count;
        for (int i = 0; matches && i < items.Count; i++)
        {
            matches = ItemTally<T>.AreSame(_current[index + i], (T)items[i]!);
        }

        return matches;
    }

    private void Forget(int index, int count)
    {
        _matchingHead = Math.Min(_matchingHead, index);
        _matchingTail = Math.Min(_matchingTail, Count - index - count);
        _differs = null;
    }

    private bool Compare()
    {
        if (Count != Original.Length || !IsOrdered)
        {
            return !AreSame(_current, Original, IsOrdered);
        }

        for (; _matchingHead + _matchingTail < Count; _matchingHead++)
        {
            if (!ItemTally<T>.AreSame(_current[_matchingHead], Original[_matchingHead]))
            {
                return true;
            }
        }

        _matchingHead = _matchingTail = Count;
        return false;
    }
}
