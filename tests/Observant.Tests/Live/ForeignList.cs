using System.Collections;
using System.Collections.Specialized;

namespace Observant.Tests.Live;

/// <summary>Another library's list: it raises whatever a test tells it to, and allows changes from its handlers.</summary>
internal sealed class ForeignList<T> : IReadOnlyList<T>, INotifyCollectionChanged
{
    public event NotifyCollectionChangedEventHandler? CollectionChanged;

    public List<T> Items { get; } = [];

    public int HandlerCount => CollectionChanged?.GetInvocationList().Length ?? 0;

    public int Reads { get; private set; }

    public int Count => Items.Count;

    public T this[int index] => Items[index];

    public void Splice(int index, int count, params T[] added)
    {
        var removed = Items.GetRange(index, count);
        Items.RemoveRange(index, count);
        Items.InsertRange(index, added);
        Raise(count == 0 ? new(NotifyCollectionChangedAction.Add, added, index)
            : added.Length == 0 ? new(NotifyCollectionChangedAction.Remove, removed, index)
            : new(NotifyCollectionChangedAction.Replace, added, removed, index));
    }

    public void Move(int index, int count, int newIndex)
    {
        var moved = Items.GetRange(index, count);
        Items.RemoveRange(index, count);
        Items.InsertRange(newIndex, moved);
        Raise(new(NotifyCollectionChangedAction.Move, moved, newIndex, index));
    }

    public void Raise(NotifyCollectionChangedEventArgs e) => CollectionChanged?.Invoke(this, e);

    public IEnumerator<T> GetEnumerator()
    {
        Reads++;
        return Items.GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
