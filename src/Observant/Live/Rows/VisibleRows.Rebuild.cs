namespace Observant;

// Changes that concern every row. They work out the new result as a whole, and write its difference from the old one.
internal sealed partial class VisibleRows<T>
{
    /// <summary>Stands for the first step when no row that was there before needs evaluating again.</summary>
    public const int OnlyNewRows = int.MaxValue;

    /// <summary>After this many exceptions in a row the query itself is broken, and the other rows wait for a retry.</summary>
    private const int FailureStreakLimit = 32;

    public void ChangeQuery(LiveQuery<T> query, PipelineBuilder builder, bool readSource, bool alwaysWatchItems)
    {
        var before = ToArray();
        var previousRows = Pipeline?.Rows;
        _results = query.Build(builder);
        Pipeline = builder.Finish(alwaysWatchItems);
        if (Pipeline.Rows != previousRows)
        {
            _visible.Reload([], 0);
        }

        Rebuild(before, readSource || builder.HasNewSource, firstStep: 0);
    }

    public void Rebuild(bool readSource, int firstStep) => Rebuild(ToArray(), readSource, firstStep);

    public void Stop()
    {
        Pipeline?.Abandon(null);
        Pipeline = null;
        _results = new();
        _visible.Reload([], 0);
        _faulted.Clear();
        ForgetAll(static _ => true);
    }

    private void Rebuild(T[] before, bool readSource, int firstStep)
    {
        var pipeline = Pipeline!;
        bool[] isNew = readSource ? ReadSource() : [];
        int[] sourceOrder = pipeline.Rows.Order.ToArray();
        int[] held = HoldEditedRows(isNew);
        int streak = 0;
        _faulted.Clear();
        foreach (int slot in sourceOrder)
        {
            int step = (slot < isNew.Length && isNew[slot]) || pipeline.IsFaulted(slot) ? 0 : firstStep;
            step = IsHeld(slot) ? OnlyNewRows : step;
            if (step != OnlyNewRows && streak == FailureStreakLimit)
            {
                Fault(slot, null);
            }
            else if (step != OnlyNewRows)
            {
                streak = Evaluate(slot, step) ? 0 : streak + 1;
            }
        }

        _visible.Reload(Arrange(sourceOrder), pipeline.Rows.SlotCount);
        WriteDifference(before, ToArray(), ItemsOf(held));
    }

    private int[] Arrange(int[] sourceOrder)
    {
        var pipeline = Pipeline!;
        if (!pipeline.IsSorted)
        {
            return Array.FindAll(sourceOrder, slot => pipeline.Passes(slot) || IsHeld(slot));
        }

        int[] sorted = Sort(Array.FindAll(sourceOrder, slot => pipeline.Passes(slot) && !IsHeld(slot)));
        return _held is null ? sorted : WithHeldRows(sorted);
    }

    private bool[] ReadSource()
    {
        try
        {
            return Pipeline!.Rows.Synchronize(Pipeline);
        }
        catch (Exception exception)
        {
            _failure.Add(exception);
            return [];
        }
    }

    private int[] Sort(int[] passing)
    {
        var pipeline = Pipeline!;
        int[] rank = new int[pipeline.Rows.SlotCount];
        for (int i = 0; i < passing.Length; i++)
        {
            rank[passing[i]] = i + 1;
        }

        // Starting from the present order makes the sort linear when only the filter has narrowed, as in typing.
        int[] sorted =
        [
            .. Array.FindAll(_visible.ToArray(), slot => rank[slot] > 0),
            .. Array.FindAll(passing, slot => !_visible.Contains(slot)),
        ];
        try
        {
            MergeSort.Sort(
                sorted, (left, right) => pipeline.CompareKeys(left, right) is not 0 and var order ? order : rank[left] - rank[right]);
            return sorted;
        }
        catch (Exception exception)
        {
            foreach (int slot in passing)
            {
                Fault(slot, exception);
            }

            return [];
        }
    }

    private void WriteDifference(T[] before, T[] after, HashSet<Identity.Key<T>>? held)
    {
        if ((held is null ? ListDifference.Between(before, after) : ListPatch.Around(before, after, held)) is not { } difference)
        {
            _outbox.Add(new(PendingKind.Reset, 0));
            return;
        }

        foreach (var change in ListPatch.Changes(before, after, difference))
        {
            _outbox.Add(change);
        }
    }
}
