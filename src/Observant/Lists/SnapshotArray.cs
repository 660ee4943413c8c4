namespace Observant;

/// <summary>
/// The storage of a concurrent list. A snapshot costs nothing to take: it shares the array, which is copied only if a
/// later write would disturb it. The lock is never held while user code runs, so a reader never waits for a handler.
/// </summary>
internal sealed class SnapshotArray<T>(T[] items)
{
    private readonly object _gate = new();
    private T[] _items = items;
    private int _count = items.Length;
    private bool _shared;
    private Dictionary<int, ArraySegment<T>>? _countedByThread;

    public int Count => Volatile.Read(ref _count);

    public T this[int index]
    {
        get
        {
            lock (_gate)
            {
                ListGuard.Below(index, _count);
                return _items[index];
            }
        }
    }

    public ArraySegment<T> Snapshot()
    {
        lock (_gate)
        {
            _shared = true;
            return new(_items, 0, _count);
        }
    }

    /// <summary>
    /// LINQ and <see cref="List{T}"/> copy a collection by asking for its count and then calling CopyTo. Remembering
    /// what each thread counted makes that pair one snapshot, whatever is written in between.
    /// </summary>
    public int CountForCopy()
    {
        lock (_gate)
        {
            (_countedByThread ??= [])[Environment.CurrentManagedThreadId] = new(_items, 0, _count);
            return _count;
        }
    }

    public void CopyCounted(Array array, int index)
    {
        lock (_gate)
        {
            int thread = Environment.CurrentManagedThreadId;
            if (_countedByThread is null || !_countedByThread.TryGetValue(thread, out var counted))
            {
                counted = new(_items, 0, _count);
            }

            _countedByThread?.Remove(thread);
            int count = counted.Count;
            ListGuard.CopyTo(array, index, count, (target, start) => Array.Copy(counted.Array!, 0, target, start, count));
        }
    }

    public void CopyTo(Array array, int index)
    {
        lock (_gate)
        {
            ListGuard.CopyTo(array, index, _count, (target, start) => Array.Copy(_items, 0, target, start, _count));
        }
    }

    public T[] ToArray()
    {
        lock (_gate)
        {
            var copy = new T[_count];
            Array.Copy(_items, copy, _count);
            return copy;
        }
    }

    /// <summary>For the one thread that may write, which needs no snapshot to search.</summary>
    public int IndexOfForWriter(T item) => Array.IndexOf(_items, item, 0, _count);

    public void Splice(int index, int removed, T item)
    {
        lock (_gate)
        {
            MakeRoom(index, removed, 1);
            _items[index] = item;
        }
    }

    public void Splice(int index, int removed, T[] items)
    {
        lock (_gate)
        {
            MakeRoom(index, removed, items.Length);
            Array.Copy(items, 0, _items, index, items.Length);
        }
    }

    public void Move(int oldIndex, int newIndex)
    {
        lock (_gate)
        {
            var item = _items[oldIndex];
            MakeRoom(oldIndex, 1, 1);
            int first = Math.Min(oldIndex, newIndex);
            bool forward = oldIndex < newIndex;
            Array.Copy(_items, forward ? first + 1 : first, _items, forward ? first : first + 1, Math.Abs(newIndex - oldIndex));
            _items[newIndex] = item;
        }
    }

    private void MakeRoom(int index, int removed, int inserted)
    {
        _countedByThread?.Remove(Environment.CurrentManagedThreadId);
        int count = _count - removed + inserted;
        var old = _items;

        // An append writes beyond the end of every snapshot.
        if (count > old.Length || (index < _count && IsShared()))
        {
            _items = new T[count > old.Length ? Math.Max(count, 2 * old.Length) : Math.Min(old.Length, 2 * count)];
            _shared = false;
            Array.Copy(old, _items, index);
        }

        if (old != _items || removed != inserted)
        {
            Array.Copy(old, index + removed, _items, index + inserted, _count - index - removed);
        }

        if (old == _items && count < _count)
        {
            Array.Clear(_items, count, _count - count);
        }

        Volatile.Write(ref _count, count);
    }

    private bool IsShared()
    {
        if (!_shared && _countedByThread is not null)
        {
            foreach (var counted in _countedByThread)
            {
                _shared |= counted.Value.Array == _items;
            }
        }

        return _shared;
    }
}
