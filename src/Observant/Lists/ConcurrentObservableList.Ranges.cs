namespace Observant;

// No other writer comes between the items of one range.
public sealed partial class ConcurrentObservableList<T>
{
    /// <inheritdoc cref="ObservableList{T}.AddRange"/>
    public void AddRange(IEnumerable<T> collection)
    {
        T[] added = [.. ListGuard.NotNull(collection)];
        lock (_writerGate)
        {
            RangeEdits.Insert(this, Count, added);
        }
    }

    /// <inheritdoc cref="ObservableList{T}.InsertRange"/>
    public void InsertRange(int index, IEnumerable<T> collection)
    {
        T[] added = [.. ListGuard.NotNull(collection)];
        lock (_writerGate)
        {
            RangeEdits.Insert(this, index, added);
        }
    }

    /// <inheritdoc cref="ObservableList{T}.RemoveRange"/>
    public void RemoveRange(int index, int count)
    {
        lock (_writerGate)
        {
            RangeEdits.Remove(this, index, count);
        }
    }

    /// <inheritdoc cref="ObservableList{T}.RemoveAll"/>
    public int RemoveAll(Predicate<T> match)
    {
        lock (_writerGate)
        {
            return RangeEdits.RemoveAll(this, ListGuard.NotNull(match));
        }
    }

    /// <inheritdoc cref="ObservableList{T}.ReplaceAll"/>
    public void ReplaceAll(IEnumerable<T> collection)
    {
        T[] replacement = [.. ListGuard.NotNull(collection)];
        lock (_writerGate)
        {
            RangeEdits.ReplaceAll(this, replacement);
        }
    }
}
