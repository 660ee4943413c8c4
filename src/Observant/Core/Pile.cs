using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// A list that nested operations share: each adds to its end, and cuts that off again. It is kept from one use to the next,
/// so that a change allocates nothing.
/// </summary>
internal sealed class Pile<T>
{
    /// <summary>Room for more than this is given back, so that one large change does not cost memory for good.</summary>
    public const int LargestKept = 4096;

    private const int FirstCapacity = 8;

    private T[] _items = new T[FirstCapacity];

    public int Count { get; private set; }

    /// <summary>The reference is good until the next <see cref="Add"/>.</summary>
    public ref T this[int index] => ref _items[index];

    /// <returns>The item's index.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(T item)
    {
        int index = Count;
        if (index == _items.Length)
        {
            Grow();
        }

        _items[index] = item;
        Count = index + 1;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Truncate(int count)
    {
        var items = _items;
        for (int index = count; index < Count; index++)
        {
            items[index] = default!;
        }

        Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        Truncate(0);
        if (_items.Length > LargestKept)
        {
            Shrink();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReverseFrom(int start)
    {
        for (int low = start, high = Count - 1; low < high; low++, high--)
        {
            (_items[low], _items[high]) = (_items[high], _items[low]);
        }
    }

    private void Grow() => Array.Resize(ref _items, _items.Length * 2);

    private void Shrink() => _items = new T[FirstCapacity];
}
