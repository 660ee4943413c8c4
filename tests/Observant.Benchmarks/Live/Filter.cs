using System.Collections.ObjectModel;
using System.Collections.Specialized;
using DynamicData;
using DynamicData.Binding;

namespace Observant.Benchmarks.Live;

public enum Contender
{
    /// <summary>Keeps the source's order, which here is that of the ids.</summary>
    Observant,

    /// <summary>Sorts by id, as DynamicData's cache has to.</summary>
    ObservantSorted,

    DynamicDataList,

    /// <summary>SourceCache, SortAndBind and UseBinarySearch, refreshed when the one property changes.</summary>
    DynamicDataCache,

    /// <summary>The same, refreshed when any property changes, which spares it an expression for each item.</summary>
    DynamicDataCacheAny,
}

/// <summary>A bound list of the visible rows, which follows their changes by itself.</summary>
internal sealed class Filter : IDisposable
{
    private static readonly Comparer<Row> ById = Comparer<Row>.Create((a, b) => a.Id.CompareTo(b.Id));

    private readonly IEnumerable<Row> _visible;
    private readonly IDisposable _subscription;

    private Filter(IEnumerable<Row> visible, IDisposable subscription)
    {
        (_visible, _subscription) = (visible, subscription);
        ((INotifyCollectionChanged)visible).CollectionChanged += static (_, _) => { };
    }

    /// <summary>Fills the contender's source now, so that the returned step makes only the view.</summary>
    public static Func<Filter> Prepare(Contender contender, Row[] rows) => contender switch
    {
        Contender.Observant => OverLiveQuery(rows, query => query),
        Contender.ObservantSorted => OverLiveQuery(rows, query => query.OrderBy(row => row.Id)),
        Contender.DynamicDataList => OverSourceList(rows),
        Contender.DynamicDataCache => OverSourceCache(rows, changes => changes.AutoRefresh(row => row.IsVisible)),
        _ => OverSourceCache(rows, changes => changes.AutoRefresh()),
    };

    public void Prove(Row[] rows)
    {
        if (!_visible.SequenceEqual(rows.Where(row => row.IsVisible)))
        {
            throw new InvalidOperationException("The view does not show the visible rows in order.");
        }
    }

    public void Dispose() => _subscription.Dispose();

    private static Func<Filter> OverLiveQuery(Row[] rows, Func<LiveQuery<Row>, LiveQuery<Row>> order)
    {
        var source = new ObservableList<Row>(rows);
        return () =>
        {
            var view = order(source.Live().Where(row => row.IsVisible)).ToView();
            return new Filter(view, view);
        };
    }

    private static Func<Filter> OverSourceList(Row[] rows)
    {
        var source = new SourceList<Row>();
        source.AddRange(rows);
        return () =>
        {
            var subscription = source.Connect().AutoRefresh(row => row.IsVisible).Filter(row => row.IsVisible).Sort(ById, SortOptions.UseBinarySearch)
                .Bind(out ReadOnlyObservableCollection<Row> visible).Subscribe();
            return new Filter(visible, subscription);
        };
    }

    private static Func<Filter> OverSourceCache(Row[] rows, Func<IObservable<IChangeSet<Row, int>>, IObservable<IChangeSet<Row, int>>> refresh)
    {
        var source = new SourceCache<Row, int>(row => row.Id);
        source.AddOrUpdate(rows);
        var options = new SortAndBindOptions { UseBinarySearch = true, InitialCapacity = rows.Length };
        return () =>
        {
            var subscription = refresh(source.Connect()).Filter(row => row.IsVisible).SortAndBind(out var visible, ById, options).Subscribe();
            return new Filter(visible, subscription);
        };
    }
}
