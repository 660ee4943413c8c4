namespace Observant;

/// <summary>
/// A whole query, flattened. Each row goes through the steps on its own. Since LINQ's sorts are stable, any chain of
/// them is one comparison: the last sort's keys, then the earlier sorts' keys, then the order of the source.
/// </summary>
internal sealed class Pipeline(SourceRows rows, Step[] steps, KeyStep[] keys, Column[] projections, Column[] keyColumns)
{
    private const int Faulted = -1;

    private readonly Column[] _columns = [rows.Items, .. projections, .. keyColumns];

    /// <summary>For each row, how many steps it has passed.</summary>
    private int[] _passed = [];

    public SourceRows Rows => rows;

    public Column[] Projections => projections;

    public bool IsSorted => keys.Length > 0;

    public bool Passes(int slot) => _passed[slot] == steps.Length;

    public bool IsFaulted(int slot) => _passed[slot] == Faulted;

    public void MarkFaulted(int slot) => _passed[slot] = Faulted;

    /// <summary>Runs the steps from <paramref name="firstStep"/> on, if the row gets that far. It may throw.</summary>
    public void Evaluate(int slot, int firstStep)
    {
        int step = IsFaulted(slot) ? 0 : firstStep;
        if (step > 0 && step > _passed[slot])
        {
            return;
        }

        while (step < steps.Length && steps[step].Run(slot))
        {
            step++;
        }

        _passed[slot] = step;
    }

    /// <summary>Runs only the projections, for a row that is shown whatever the filters say.</summary>
    /// <returns>False if one threw. It may rely on a filter, so that is no error until the row is evaluated.</returns>
    public bool TryProject(int slot, int firstStep)
    {
        try
        {
            return steps.Skip(firstStep).All(step => !step.Projects || step.Run(slot));
        }
        catch (Exception)
        {
            return false;
        }
    }

    /// <summary>The open edit of a row's item, or else of something that was projected from it.</summary>
    public OpenEdit? OpenEditOf(int slot)
    {
        var edit = rows.Items.OpenEditAt(slot);
        for (int i = 0; edit is null && i < projections.Length; i++)
        {
            edit = projections[i].OpenEditAt(slot);
        }

        return edit;
    }

    public int CompareKeys(int left, int right)
    {
        foreach (var key in keys)
        {
            int order = key.Compare(left, right);
            if (order != 0)
            {
                return order;
            }
        }

        return 0;
    }

    public void Reserve(int slotCount)
    {
        if (slotCount > _passed.Length)
        {
            Column.Grow(ref _passed, Math.Max(slotCount, _passed.Length + (_passed.Length / 2) + 4));
            foreach (var column in _columns)
            {
                column.Reserve(_passed.Length);
            }
        }
    }

    /// <summary>Lets go of a row's item and of all that was made from it.</summary>
    public void Clear(int slot)
    {
        _passed[slot] = 0;
        foreach (var column in _columns)
        {
            column.Clear(slot);
        }
    }

    /// <summary>Lets go of all that <paramref name="successor"/> has not taken over.</summary>
    public void Abandon(Pipeline? successor)
    {
        foreach (var column in projections.Prepend(rows.Items).Except(successor?._columns ?? []))
        {
            column.StopWatching();
            for (int slot = 0; slot < rows.SlotCount; slot++)
            {
                column.Clear(slot);
            }
        }

        if (successor?.Rows != rows)
        {
            rows.Disconnect();
        }
    }
}
