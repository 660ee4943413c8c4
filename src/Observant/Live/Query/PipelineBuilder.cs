namespace Observant;

/// <summary>
/// Turns a query into a <see cref="Pipeline"/>. When a view gets a new query, the rows and the projected values of the
/// previous one are taken over wherever their types agree, which is how wrappers survive.
/// </summary>
internal sealed class PipelineBuilder(Pipeline? previous, IViewListener listener, WrapperBin bin, bool isDispatched)
{
    private readonly List<Step> _steps = [];
    private readonly List<KeyStep> _keys = [];
    private readonly List<Column> _keyColumns = [];
    private readonly List<(Column Column, int FirstStep)> _projections = [];
    private readonly List<Column> _reusable = [];
    private SourceRows? _rows;
    private int _nextKey;

    /// <summary>Whether the query reads another list than the previous one did.</summary>
    public bool HasNewSource { get; private set; }

    public bool ReportsMoves { get; private set; }

    public Column<T> From<T>(IEnumerable<T> source)
    {
        if (previous?.Rows is SourceRows<T> rows)
        {
            _reusable.AddRange(previous.Projections);
        }
        else
        {
            rows = new(listener, expectsWorkers: isDispatched);
        }

        _rows = rows;
        HasNewSource = rows.Connect(source);
        return rows.Items;
    }

    public Column<T> Where<T>(Column<T> input, Func<T, bool> predicate)
    {
        _steps.Add(new WhereStep<T>(input, predicate));
        return input;
    }

    public Column<T> Sort<T, TKey>(
        Column<T> input, Func<T, TKey> selector, IComparer<TKey>? comparer, bool descending, bool breaksTies)
    {
        var keys = new Column<TKey>();
        var step = new KeyStep<T, TKey>(input, selector, keys, comparer, descending);
        _nextKey = breaksTies ? _nextKey : 0;
        _keys.Insert(_nextKey++, step);
        _keyColumns.Add(keys);
        _steps.Add(step);
        return input;
    }

    public Column<TResult> Select<T, TResult>(Column<T> input, Func<T, TResult> selector)
    {
        var output = Project(new Column<TResult>());
        _steps.Add(new SelectStep<T, TResult>(input, selector, output));
        return output;
    }

    public Column<TResult> SelectOnce<T, TResult>(Column<T> input, Func<T, TResult> selector)
    {
        var output = Project(new WrapperColumn<T, TResult>(bin));
        _steps.Add(new SelectOnceStep<T, TResult>(input, selector, output));
        return output;
    }

    public Column<T> WithMoves<T>(Column<T> input)
    {
        ReportsMoves = true;
        return input;
    }

    public Pipeline Finish(bool alwaysWatchItems)
    {
        var rows = _rows!;
        var pipeline = new Pipeline(rows, [.. _steps], [.. _keys], [.. _projections.Select(p => p.Column)], [.. _keyColumns]);
        pipeline.Reserve(rows.SlotCount);
        previous?.Abandon(pipeline);

        int lastReader = _steps.FindLastIndex(step => step.FollowsChanges);
        foreach (var (column, firstStep) in _projections.Prepend((rows.Items, 0)))
        {
            if (firstStep <= lastReader || alwaysWatchItems)
            {
                column.StartWatching(listener, firstStep);
            }
            else
            {
                column.StopWatching();
            }
        }

        return pipeline;
    }

    private TColumn Project<TColumn>(TColumn fresh)
        where TColumn : Column
    {
        var column = (TColumn?)_reusable.Find(old => old.GetType() == typeof(TColumn)) ?? fresh;
        _reusable.Remove(column);
        _projections.Add((column, _steps.Count + 1));
        return column;
    }
}
