namespace Observant;

/// <summary>
/// Makes a collection hold given items again, through its own methods, so that whatever is bound to it follows.
/// </summary>
internal static class CollectionRestore<T>
{
    // Each edit in the middle of a list shifts the rest, so only a bounded number keeps a restore linear.
    private const int MostScatteredEdits = ListDifference.Large;

    // A handler that edits the collection spoils the plan. One that does so every time gets its way.
    private const int MostAttempts = 3;

    private enum Step
    {
        Add,
        Insert,
        Remove,
        RemoveAt,
        Clear,
    }

    public static void Run(object collection, T[] items, string name, ref FirstFailure failure)
    {
        if (collection is not ICollection<T> { IsReadOnly: false } target)
        {
            failure.Add(new InvalidOperationException(
                $"'{name}' cannot be restored, because its collection is read-only. Put [TrackDeep] on the writable one."));
            return;
        }

        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            var current = ItemMirror<T>.Read(target);
            if (ItemMirror<T>.AreSame(current, items, ItemMirror<T>.HasOrder(target)))
            {
                return;
            }

            var plan = target is IList<T> ? PlanScattered(current, items) : PlanUnindexed(target, current, items);
            if (plan is null && target is IRangeTarget<T> list)
            {
                failure.Run((List: list, Items: items), static state => RangeEdits.ReplaceAll(state.List, state.Items));
            }
            else
            {
                Apply(target, plan ?? PlanFromFirstDifference(current, items), ref failure);
            }
        }
    }

    // A handler that throws has still seen its edit made, so the count tells whether the plan still holds.
    private static void Apply(ICollection<T> target, List<Edit> plan, ref FirstFailure failure)
    {
        int expected = target.Count;
        foreach (var edit in plan)
        {
            failure.Run((Target: target, Edit: edit), static state => state.Edit.ApplyTo(state.Target));
            expected = edit.Step switch { Step.Clear => 0, Step.Add or Step.Insert => expected + 1, _ => expected - 1 };
            if (target.Count != expected)
            {
                return;
            }
        }
    }

    /// <summary>Single edits that leave the other rows, and so a control's selection, alone. Null if it takes too many.</summary>
    private static List<Edit>? PlanScattered(T[] current, T[] items)
    {
        var (head, tail) = ItemMirror<T>.MatchEnds(current, items);
        int currentEnd = current.Length - tail;
        int itemsEnd = items.Length - tail;

        // For each item, how many more copies the rest of the list has than it should.
        var surplus = new ItemTally<T>();
        surplus.AddAll(new ArraySegment<T>(current, head, currentEnd - head), 1);
        surplus.AddAll(new ArraySegment<T>(items, head, itemsEnd - head), -1);

        var plan = new List<Edit>();
        for (int read = head, write = head; read < currentEnd || write < itemsEnd;)
        {
            if (plan.Count > MostScatteredEdits)
            {
                return null;
            }

            if (read < currentEnd && write < itemsEnd && ItemTally<T>.AreSame(current[read], items[write]))
            {
                read++;
                write++;
            }
            else if (write == itemsEnd || (read < currentEnd && IsInTheWay(read, items[write])))
            {
                surplus.Add(current[read++], -1);
                plan.Add(new Edit(Step.RemoveAt, write, default!));
            }
            else
            {
                surplus.Add(items[write], 1);
                plan.Add(new Edit(Step.Insert, write, items[write++]));
            }
        }

        return plan;

        bool IsInTheWay(int read, T wanted) =>
            surplus[current[read]] > 0
            || (surplus[wanted] >= 0 && read + 1 < currentEnd && ItemTally<T>.AreSame(current[read + 1], wanted));
    }

    private static List<Edit> PlanFromFirstDifference(T[] current, T[] items)
    {
        int head = ItemMirror<T>.MatchEnds(current, items).Head;
        var plan = new List<Edit>();
        if (head == 0)
        {
            plan.Add(new Edit(Step.Clear, 0, default!));
        }

        for (int index = current.Length - 1; head > 0 && index >= head; index--)
        {
            plan.Add(new Edit(Step.RemoveAt, index, default!));
        }

        plan.AddRange(items.Skip(head).Select(item => new Edit(Step.Add, 0, item)));
        return plan;
    }

    private static List<Edit> PlanUnindexed(ICollection<T> target, T[] current, T[] items) =>
        ItemMirror<T>.HasOrder(target)
            ? [new Edit(Step.Clear, 0, default!), .. items.Select(item => new Edit(Step.Add, 0, item))]
            : [
                .. ItemTally<T>.Surplus(current, items).Select(item => new Edit(Step.Remove, 0, item)),
                .. ItemTally<T>.Surplus(items, current).Select(item => new Edit(Step.Add, 0, item)),
            ];

    private readonly record struct Edit(Step Step, int Index, T Item)
    {
        public void ApplyTo(ICollection<T> target)
        {
            switch (Step)
            {
                case Step.Add:
                    target.Add(Item);
                    break;
                case Step.Insert:
                    ((IList<T>)target).Insert(Index, Item);
                    break;
                case Step.Remove:
                    target.Remove(Item);
                    break;
                case Step.RemoveAt:
                    ((IList<T>)target).RemoveAt(Index);
                    break;
                default:
                    target.Clear();
                    break;
            }
        }
    }
}
