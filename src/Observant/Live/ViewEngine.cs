using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>
/// Runs a view. A change is first worked into the rows, on the thread that made it and under this engine's lock; only
/// the query's own delegates run there. The resulting events are raised afterwards, outside the lock, by the outbox.
/// </summary>
internal sealed class ViewEngine<T> : IViewListener, IOutput
{
    /// <summary>Ends the chain when a query's delegate changes what it reads every time that it runs.</summary>
    private const int MaxNestedRounds = 4;

    private readonly object _gate = new();
    private readonly PublishedList<T> _list;
    private readonly Outbox<T> _outbox;
    private readonly VisibleRows<T> _rows;

    /// <summary>Gives the query. It runs under the lock, so that of two threads the one that read last applies last.</summary>
    private Func<LiveQuery<T>?>? _describe;

    /// <summary>What the query's own delegates set off while the rows were being changed.</summary>
    private List<Request>? _nested;
    private bool _busy;
    private bool _stopped;

    public ViewEngine(PublishedList<T> list)
    {
        _list = list;
        _outbox = new(list, _gate, () => _rows!);
        _rows = new(_outbox, this);
    }

    private enum Work
    {
        SourceChanged,
        ItemChanged,
        UnknownItemChanged,
        Query,
        Refresh,
        ReadSource,
        ReleaseHeldRows,
        Stop,
    }

    public object Sender => _list.Sender;

    public bool IsBound => _list.IsBound;

    public int Depth => _rows.Pipeline?.Rows.Watch?.Depth ?? 0;

    public void Start(LiveQuery<T> query)
    {
        object? unshared = null;
        Start(() => query, null, ref unshared, this);
    }

    /// <summary>
    /// Fills the view, unless another thread has put one in <paramref name="cache"/> first. The cache is set before the
    /// query runs, so that no update is missed; other threads that find it there wait at the locks until it is filled.
    /// <paramref name="described"/> is the result of <paramref name="describe"/>, if the caller has run that already.
    /// </summary>
    public TFace Start<TFace>(Func<LiveQuery<T>?> describe, LiveQuery<T>? described, ref TFace? cache, TFace face)
        where TFace : class
    {
        var failure = default(FirstFailure);
        lock (_gate)
        {
            lock (_list.Gate)
            {
                if (Interlocked.CompareExchange(ref cache, face, null) is { } winner)
                {
                    return winner;
                }

                _describe = describe;
                Run(new(Work.Query, described), ref failure);
                if (failure.Occurred)
                {
                    Run(new(Work.Stop), ref failure);
                    Volatile.Write(ref cache, null);
                }

                _outbox.Restart(_rows.ToArray());
            }
        }

        _outbox.Wrappers.DisposeDue(ref failure);
        failure.ThrowIfAny();
        return face;
    }

    public void Update(Func<LiveQuery<T>?> describe) => RunAndFlush(new(Work.Query, describe));

    public void Refresh() => RunAndFlush(new(Work.Refresh));

    public void Stop() => RunAndFlush(new(Work.Stop));

    public void OnSourceChanged(SourceWatch watch, EventArgs e, Wave wave) => RunInWave(new(Work.SourceChanged, watch, e), wave);

    public void OnItemChanged(ItemWatch watch, int slot, object item, PropertyChangedEventArgs e, Wave? wave)
    {
        var request = new Request(Work.ItemChanged, watch, e, item, slot);
        if (wave is null)
        {
            RunAndFlush(request);
        }
        else
        {
            RunInWave(request, wave);
        }
    }

    public void OnUnknownItemChanged(ItemWatch watch) => RunAndFlush(new(Work.UnknownItemChanged, watch));

    public void OnHoldEnded(Wave wave) => RunInWave(new(Work.ReleaseHeldRows), wave);

    public void Publish(ref FirstFailure failure)
    {
        if (!Monitor.IsEntered(_gate))
        {
            _outbox.Flush(ref failure);
        }
    }

    private void RunAndFlush(in Request request)
    {
        var failure = default(FirstFailure);
        Run(request, ref failure);
        Publish(ref failure);
        if (request.Work is Work.Query or Work.Stop)
        {
            // The view that this one was over may have lost its only reader.
            failure.Run(this, static _ => HeldRow.ReleaseUnbound());
        }

        failure.ThrowIfAny();
    }

    private void RunInWave(in Request request, Wave wave)
    {
        var failure = default(FirstFailure);
        Run(request, ref failure);
        wave.Report(ref failure);
        wave.Add(this);
    }

    private void Run(in Request request, ref FirstFailure failure)
    {
        lock (_gate)
        {
            if (_busy)
            {
                // By the time that it is taken up, a source's event no longer describes the source.
                (_nested ??= []).Add(request.Work == Work.SourceChanged ? new(Work.ReadSource) : request);
                return;
            }

            _busy = true;
            Perform(request, ref failure);
            for (int round = 0; _nested is { } nested; round++)
            {
                _nested = null;
                foreach (var next in nested)
                {
                    if (round < MaxNestedRounds || next.Work == Work.Stop)
                    {
                        Perform(next, ref failure);
                    }
                }
            }

            _outbox.EndOperation();
            _busy = false;
        }
    }

    private void Perform(in Request request, ref FirstFailure failure)
    {
        if (_stopped)
        {
            return;
        }

        try
        {
            switch (request.Work)
            {
                case Work.ItemChanged:
                    FollowItem((ItemWatch)request.Subject!, request.Slot, request.Item!, (PropertyChangedEventArgs)request.Args!);
                    break;
                case Work.UnknownItemChanged:
                    FollowUnknownItem((ItemWatch)request.Subject!);
                    break;
                case Work.SourceChanged when request.Subject == _rows.Pipeline?.Rows.Watch:
                    SourceEvents.Apply(_rows, _outbox, (NotifyCollectionChangedEventArgs)request.Args!);
                    break;
                case Work.Query or Work.Refresh:
                    _describe = request.Subject as Func<LiveQuery<T>?> ?? _describe;
                    ChangeQuery(request.Subject as LiveQuery<T> ?? _describe!(), readSource: request.Work == Work.Refresh);
                    break;
                case Work.ReadSource:
                    _rows.Rebuild(readSource: true, VisibleRows<T>.OnlyNewRows);
                    break;
                case Work.ReleaseHeldRows:
                    _rows.ReleaseHeldRows();
                    break;
                case Work.Stop:
                    (_stopped, _describe) = (true, null);
                    _rows.Stop();
                    _outbox.Restart(null);
                    break;
            }

            _rows.ReportFailureOrRetry(ref failure);
        }
        catch (Exception exception)
        {
            failure.Add(exception);
        }
    }

    private void ChangeQuery(LiveQuery<T>? query, bool readSource)
    {
        var builder = new PipelineBuilder(_rows.Pipeline, this, _outbox.Wrappers, _list.Dispatcher is not null);
        _rows.ChangeQuery(query ?? LiveQuery<T>.Empty, builder, readSource, alwaysWatchItems: _list.ItemChanged is not null);
        _list.ReportsMoves = builder.ReportsMoves;
    }

    private void FollowItem(ItemWatch watch, int slot, object item, PropertyChangedEventArgs e)
    {
        if (watch.Holds(slot, item))
        {
            _rows.Reevaluate(slot, watch.FirstStep, _list.ItemChanged is null ? null : e);
        }
    }

    private void FollowUnknownItem(ItemWatch watch)
    {
        if (!watch.TryBindEach())
        {
            return;
        }

        _rows.Rebuild(readSource: false, watch.FirstStep);
        if (_list.ItemChanged is not null)
        {
            _outbox.Add(new(PendingKind.Reset, 0));
        }
    }

    private readonly record struct Request(
        Work Work, object? Subject = null, EventArgs? Args = null, object? Item = null, int Slot = 0);
}
