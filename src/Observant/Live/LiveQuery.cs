using System.Collections.ObjectModel;

namespace Observant;

/// <summary>
/// A description of a live view. It is immutable, and runs nothing until <see cref="ToView()"/>. Each operator means
/// what its LINQ namesake means.
/// </summary>
/// <typeparam name="T">The type of the query's results.</typeparam>
public sealed class LiveQuery<T>
{
    private readonly object _source;
    private readonly bool _isOrdered;

    internal LiveQuery(object source, Func<PipelineBuilder, Column<T>> build, bool isOrdered) =>
        (_source, Build, _isOrdered) = (source, build, isOrdered);

    internal static LiveQuery<T> Empty => new ObservableCollection<T>().Live();

    /// <summary>Adds the query's steps to a pipeline, and returns the column that holds the results.</summary>
    internal Func<PipelineBuilder, Column<T>> Build { get; }

    /// <summary>A view of a list that belongs to a UI thread belongs to that thread too.</summary>
    internal UiChannel? SourceDispatcher => (_source as IDispatchedList)?.Dispatcher;

    /// <summary>Keeps the items that match.</summary>
    public LiveQuery<T> Where(Func<T, bool> predicate)
    {
        ListGuard.NotNull(predicate);
        return new(_source, builder => builder.Where(Build(builder), predicate), isOrdered: false);
    }

    /// <summary>Sorts by a key, ascending. Items with equal keys keep their order.</summary>
    public LiveQuery<T> OrderBy<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        Sort(keySelector, comparer, descending: false, breaksTies: false);

    /// <summary>Sorts by a key, descending. Items with equal keys keep their order.</summary>
    public LiveQuery<T> OrderByDescending<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        Sort(keySelector, comparer, descending: true, breaksTies: false);

    /// <summary>Breaks the ties of the ordering just before it, ascending.</summary>
    /// <exception cref="InvalidOperationException">The operator before it is no ordering.</exception>
    public LiveQuery<T> ThenBy<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        Sort(keySelector, comparer, descending: false, breaksTies: true);

    /// <summary>Breaks the ties of the ordering just before it, descending.</summary>
    /// <exception cref="InvalidOperationException">The operator before it is no ordering.</exception>
    public LiveQuery<T> ThenByDescending<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        Sort(keySelector, comparer, descending: true, breaksTies: true);

    /// <summary>Sorts by comparing the items themselves. Items that compare equal keep their order.</summary>
    public LiveQuery<T> Order(IComparer<T>? comparer = null) => OrderBy(static item => item, comparer);

    /// <summary>Projects each item, and again whenever it changes. A different result replaces the old one.</summary>
    public LiveQuery<TResult> Select<TResult>(Func<T, TResult> selector)
    {
        ListGuard.NotNull(selector);
        return new(_source, builder => builder.Select(Build(builder), selector), isOrdered: false);
    }

    /// <summary>
    /// Makes one wrapper for each item and keeps it while the item is in the source, shown or not. A wrapper that is
    /// <see cref="IDisposable"/> is disposed when its item leaves the source, or with the view.
    /// </summary>
    public LiveQuery<TResult> SelectOnce<TResult>(Func<T, TResult> selector)
    {
        ListGuard.NotNull(selector);
        return new(_source, builder => builder.SelectOnce(Build(builder), selector), isOrdered: false);
    }

    /// <summary>
    /// Makes the view raise one Move for an item that changes place, and not a Remove and an Add. It may stand anywhere in
    /// the query. WPF gets a Move without it, and Avalonia's DataGrid ignores one.
    /// </summary>
    public LiveQuery<T> WithMoves() => new(_source, builder => builder.WithMoves(Build(builder)), _isOrdered);

    /// <summary>
    /// Runs the query and keeps its result up to date. Events are raised on the thread that made the change, unless the
    /// source delivers on a UI thread; then the view does too.
    /// </summary>
    public LiveView<T> ToView() => Start(SourceDispatcher);

    /// <summary>Runs the query and keeps its result up to date. The view changes only on <paramref name="context"/>.</summary>
    public LiveView<T> ToView(SynchronizationContext context) => Start(new(ListGuard.NotNull(context)));

    private LiveView<T> Start(UiChannel? dispatcher)
    {
        var view = new LiveView<T>(dispatcher);
        view.Engine.Start(this);
        return view;
    }

    private LiveQuery<T> Sort<TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer, bool descending, bool breaksTies)
    {
        ListGuard.NotNull(keySelector);
        if (breaksTies && !_isOrdered)
        {
            throw new InvalidOperationException(
                "ThenBy must come straight after OrderBy, OrderByDescending, Order or another ThenBy.");
        }

        return new(
            _source, builder => builder.Sort(Build(builder), keySelector, comparer, descending, breaksTies), isOrdered: true);
    }
}
