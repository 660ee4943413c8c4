using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace Observant;

/// <summary>
/// The result of a <see cref="LiveQuery{T}"/>: a read-only, bindable list that follows its source and its items.
/// Neither of them keeps it alive, so hold on to it for as long as it is needed.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[SuppressMessage("Naming", "CA1710", Justification = "It is a view, as in WPF's CollectionView.")]
public sealed partial class LiveView<T>
    : IReadOnlyList<T>, IList<T>, IList, INotifyCollectionChanged, INotifyPropertyChanged, IDisposable,
    IDispatchedList, IViewFace
{
    internal LiveView(UiChannel? dispatcher)
    {
        Published = new(this, dispatcher);
        Engine = new(Published);
    }

    /// <summary>
    /// Raised for one item with its index, or as a Reset. An item that changes place is removed and then added, unless the
    /// query has <see cref="LiveQuery{T}.WithMoves"/> or the subscriber is WPF's.
    /// </summary>
    public event NotifyCollectionChangedEventHandler? CollectionChanged
    {
        add => Published.Subscribe(value, subscribers => subscribers.With(value));
        remove => Published.Unsubscribe(value, subscribers => subscribers.Without(value));
    }

    /// <summary>Raised for <see cref="Count"/> and the indexer.</summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => Published.Subscribe(value, subscribers => subscribers.With(value));
        remove => Published.Unsubscribe(value, subscribers => subscribers.Without(value));
    }

    /// <summary>The number of items in the view.</summary>
    public int Count => Published.Count;

    internal PublishedList<T> Published { get; }

    internal ViewEngine<T> Engine { get; }

    UiChannel? IDispatchedList.Dispatcher => Published.Dispatcher;

    int IViewFace.Depth => Engine.Depth;

    bool ICollection<T>.IsReadOnly => true;

    bool IList.IsReadOnly => true;

    bool IList.IsFixedSize => true;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    /// <summary>The item at an index.</summary>
    public T this[int index] => Published[index];

    T IList<T>.this[int index]
    {
        get => this[index];
        set => throw ListGuard.ReadOnly();
    }

    object? IList.this[int index]
    {
        get => this[index];
        set => throw ListGuard.ReadOnly();
    }

    /// <summary>Runs the whole query again, for when it reads something that does not notify.</summary>
    public void Refresh() => Engine.Refresh();

    /// <summary>Stops following the source, and disposes the wrappers of <c>SelectOnce</c>. The items stay as they are.</summary>
    public void Dispose() => Engine.Stop();

    /// <inheritdoc/>
    public bool Contains(T item) => IndexOf(item) >= 0;

    /// <inheritdoc/>
    public int IndexOf(T item) => Published.IndexOf(item);

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex) => Published.CopyTo(array, arrayIndex);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => Published.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IList.Contains(object? value) => ListGuard.IsItem<T>(value) && Contains((T)value!);

    int IList.IndexOf(object? value) => ListGuard.IsItem<T>(value) ? IndexOf((T)value!) : -1;

    void ICollection.CopyTo(Array array, int index) => Published.CopyTo(array, index);

    void ICollection<T>.Add(T item) => throw ListGuard.ReadOnly();

    void ICollection<T>.Clear() => throw ListGuard.ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ListGuard.ReadOnly();

    void IList<T>.Insert(int index, T item) => throw ListGuard.ReadOnly();

    void IList<T>.RemoveAt(int index) => throw ListGuard.ReadOnly();

    int IList.Add(object? value) => throw ListGuard.ReadOnly();

    void IList.Clear() => throw ListGuard.ReadOnly();

    void IList.Insert(int index, object? value) => throw ListGuard.ReadOnly();

    void IList.Remove(object? value) => throw ListGuard.ReadOnly();

    void IList.RemoveAt(int index) => throw ListGuard.ReadOnly();
}
