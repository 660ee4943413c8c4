namespace Observant;

/// <summary>Rows in some order. Each row knows its chunk, so its index is found without comparing anything.</summary>
internal sealed class SlotList : ChunkedList<int>
{
    private Chunk?[] _chunkOf = [];

    public bool Contains(int slot) => slot < _chunkOf.Length && _chunkOf[slot] is not null;

    public int IndexOf(int slot) => StartOf(_chunkOf[slot]!) + OffsetOf(slot);

    /// <summary>Orders two rows of this list by their places in it.</summary>
    public int Compare(int left, int right)
    {
        var (leftChunk, rightChunk) = (_chunkOf[left]!, _chunkOf[right]!);
        return leftChunk == rightChunk ? OffsetOf(left) - OffsetOf(right) : leftChunk.Number - rightChunk.Number;
    }

    public int Take(int index)
    {
        int slot = RemoveAt(index);
        _chunkOf[slot] = null;
        return slot;
    }

    public void Reload(int[] slots, int slotCount)
    {
        Array.Clear(_chunkOf, 0, _chunkOf.Length);
        Column.Grow(ref _chunkOf, slotCount);
        Load(slots);
    }

    /// <summary>Finds where a row belongs. It has been compared with both of the neighbors that it gets there.</summary>
    public int FindPlace(int slot, Comparison<int> compare)
    {
        int low = 0;
        for (int high = Chunks.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = compare(slot, Chunks[middle].Items[0]) < 0 ? (low, middle - 1) : (middle, high);
        }

        var chunk = Chunks[low];
        int offset = low == 0 ? 0 : 1;
        for (int end = chunk.Count; offset < end;)
        {
            int middle = (offset + end) / 2;
            (offset, end) = compare(slot, chunk.Items[middle]) < 0 ? (offset, middle) : (middle + 1, end);
        }

        return StartOf(chunk) + offset;
    }

    protected override void OnPlaced(Chunk chunk, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            int slot = chunk.Items[i];
            if (slot >= _chunkOf.Length)
            {
                Column.Grow(ref _chunkOf, slot + (slot / 2) + 4);
            }

            _chunkOf[slot] = chunk;
        }
    }

    private int OffsetOf(int slot)
    {
        var chunk = _chunkOf[slot]!;
        return Array.IndexOf(chunk.Items, slot, 0, chunk.Count);
    }
}
