using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Observant;

/// <summary>
/// An observable list as WinForms wants it: an <see cref="IBindingList"/> that reports changes of the items too, and
/// sorts by column. Sorting leaves the source's order alone. The source does not keep the adapter alive.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It adapts a collection, and holds none of its own.")]
public sealed partial class BindingListAdapter<T> : IBindingList, IRaiseItemChangedEvents, IReadOnlyList<T>, IDisposable
{
    private readonly LiveQuery<T> _unsorted;
    private readonly LiveView<T> _view;
    private PropertyDescriptorCollection? _properties;
    private bool _sorting;

    internal BindingListAdapter(IEnumerable<T> source, Func<T>? createItem)
    {
        // WinForms takes the last row for the one that it has just added, and would edit whichever other came there.
        _unsorted = createItem is null ? source.Live() : source.Live().OrderBy(IsNewRow);
        _writable = source is IList<T> { IsReadOnly: false } list ? list : null;
        _createItem = createItem;
        _view = new(_unsorted.SourceDispatcher);
        _view.Published.ItemChanged = OnItemChanged;
        _view.Published.SplitsMove = WouldDisplaceEdit;
        _view.CollectionChanged += OnViewChanged;
        _view.Engine.Start(_unsorted);
    }

    /// <inheritdoc cref="ICollection.Count"/>
    public int Count => _view.Count + (_hasDraft ? 1 : 0);

    /// <inheritdoc/>
    public bool SupportsChangeNotification => true;

    /// <inheritdoc/>
    public bool SupportsSearching => true;

    /// <inheritdoc/>
    public bool SupportsSorting => true;

    /// <inheritdoc/>
    public bool IsSorted => SortProperty is not null;

    /// <inheritdoc/>
    public PropertyDescriptor? SortProperty { get; private set; }

    /// <inheritdoc/>
    public ListSortDirection SortDirection { get; private set; }

    bool IRaiseItemChangedEvents.RaisesItemChangedEvents => typeof(INotifyPropertyChanged).IsAssignableFrom(typeof(T));

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    /// <summary>The item in a row. WinForms finds the columns through this property's type.</summary>
    public T this[int index] => IsDraft(index) ? _newRow.Item : _view[index];

    /// <summary>Sorts by a property, and keeps that order as items come and change.</summary>
    /// <exception cref="NotSupportedException">The property's values cannot be compared.</exception>
    public void ApplySort(PropertyDescriptor property, ListSortDirection direction)
    {
        var type = Nullable.GetUnderlyingType(ListGuard.NotNull(property).PropertyType) ?? property.PropertyType;
        if (!typeof(IComparable).IsAssignableFrom(type)
            && _view.Any(item => ValueOf(property, item) is not (null or IComparable)))
        {
            throw new NotSupportedException($"Cannot sort by '{property.Name}': {type} does not implement IComparable.");
        }

        Sort(property, direction, SortedBy(item => ValueOf(property, item), direction == ListSortDirection.Descending));
    }

    /// <summary>Returns to the order of the source.</summary>
    public void RemoveSort() => Sort(null, ListSortDirection.Ascending, _unsorted);

    /// <summary>Returns the first row whose property equals <paramref name="key"/>, or -1.</summary>
    public int Find(PropertyDescriptor property, object? key)
    {
        ListGuard.NotNull(property);
        return this.ToList().FindIndex(item => Equals(ValueOf(property, item), key));
    }

    /// <summary>Stops following the source.</summary>
    public void Dispose() => _view.Dispose();

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => (_hasDraft ? _view.Append(_newRow.Item) : _view).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IList.Contains(object? value) => ((IList)this).IndexOf(value) >= 0;

    int IList.IndexOf(object? value) => _hasDraft && value == (object?)_newRow.Item ? _view.Count : ((IList)_view).IndexOf(value);

    void ICollection.CopyTo(Array array, int index) => ListGuard.CopyTo(array, index, Count, this.ToArray().CopyTo);

    // An index is only a hint for Find, which a list may ignore.
    void IBindingList.AddIndex(PropertyDescriptor property)
    {
    }

    void IBindingList.RemoveIndex(PropertyDescriptor property)
    {
    }

    private static object? ValueOf(PropertyDescriptor property, T item) => item is null ? null : property.GetValue(item);

    private LiveQuery<T> SortedBy(Func<T, object?> key, bool descending)
    {
        if (_createItem is null)
        {
            return descending ? _unsorted.OrderByDescending(key) : _unsorted.OrderBy(key);
        }

        return descending ? _unsorted.ThenByDescending(key) : _unsorted.ThenBy(key);
    }

    /// <summary>A grid expects one Reset from a sort, even if no row moves, and draws its sort glyph on it.</summary>
    private void Sort(PropertyDescriptor? property, ListSortDirection direction, LiveQuery<T> query)
    {
        // A new row, or one whose edit is open, would stay where it is.
        StoreDraft();
        _newRow = _hasDraft ? _newRow : default;
        foreach (var cursor in _cursors.ToArray())
        {
            Leave(ItemAt(cursor.Position));
        }

        (SortProperty, SortDirection, _sorting) = (property, direction, true);
        try
        {
            _view.Engine.Update(() => query);
        }
        finally
        {
            _sorting = false;
            Raise(new(ListChangedType.Reset, -1));
        }
    }

    private void OnViewChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        // The new row is the last one, if the view has it.
        bool isAddition = e.Action == NotifyCollectionChangedAction.Add;
        bool isShownAlready = TakesOverDraft(isAddition ? e.NewStartingIndex : _view.Count - 1) && isAddition;
        if (!_sorting && !isShownAlready)
        {
            Raise(e.Action switch
            {
                NotifyCollectionChangedAction.Add => new(ListChangedType.ItemAdded, e.NewStartingIndex),
                NotifyCollectionChangedAction.Remove => new(ListChangedType.ItemDeleted, e.OldStartingIndex),
                NotifyCollectionChangedAction.Replace => new(ListChangedType.ItemChanged, e.NewStartingIndex),
                NotifyCollectionChangedAction.Move => new(ListChangedType.ItemMoved, e.NewStartingIndex, e.OldStartingIndex),
                _ => new(ListChangedType.Reset, -1),
            });
        }
    }

    private void OnItemChanged(int index, PropertyChangedEventArgs e) =>
        Raise(new(ListChangedType.ItemChanged, index, Describe(e.PropertyName)));

#if NET
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Without a descriptor the whole row is reported.")]
    [UnconditionalSuppressMessage("Trimming", "IL2087", Justification = "Without a descriptor the whole row is reported.")]
#endif
    private PropertyDescriptor? Describe(string? name) =>
        name is null or "" ? null : (_properties ??= TypeDescriptor.GetProperties(typeof(T))).Find(name, ignoreCase: false);
}
