namespace Observant;

/// <summary>
/// A list that inserts and removes anywhere without moving more than one chunk of items. A Fenwick tree over the
/// chunks' sizes finds an index in O(log n); it is rebuilt when chunks split or merge, once in dozens of changes at most.
/// </summary>
internal class ChunkedList<T>
{
    private const int ChunkCapacity = 256;
    private const int LoadedSize = ChunkCapacity * 3 / 4;
    private const int SparseSize = ChunkCapacity / 4;

    private int[] _sizeTree = new int[2];
    private Chunk? _spare;

    public int Count { get; private set; }

    /// <summary>Never empty, and only a sole chunk can be empty itself.</summary>
    protected List<Chunk> Chunks { get; } = [new([])];

    public T this[int index]
    {
        get => Locate(ref index).Items[index];
        set => Locate(ref index).Items[index] = value;
    }

    public void Insert(int index, T item)
    {
        var chunk = Locate(ref index);
        if (chunk.Count == ChunkCapacity)
        {
            var upper = Split(chunk);
            if (index > chunk.Count)
            {
                index -= chunk.Count;
                chunk = upper;
            }
        }

        chunk.Reserve(chunk.Count + 1);
        Array.Copy(chunk.Items, index, chunk.Items, index + 1, chunk.Count - index);
        chunk.Items[index] = item;
        Resize(chunk, 1);
        OnPlaced(chunk, index, 1);
    }

    public T RemoveAt(int index)
    {
        var chunk = Locate(ref index);
        var item = chunk.Items[index];
        Array.Copy(chunk.Items, index + 1, chunk.Items, index, chunk.Count - index - 1);
        chunk.Items[chunk.Count - 1] = default!;
        Resize(chunk, -1);
        if (chunk.Count < SparseSize && Chunks.Count > 1)
        {
            MergeWithNeighbor(chunk);
        }

        return item;
    }

    public void Load(T[] items)
    {
        Chunks.Clear();
        int start = 0;
        do
        {
            int size = Math.Min(LoadedSize, items.Length - start);
            var chunk = new Chunk(new T[items.Length > LoadedSize ? ChunkCapacity : size]) { Count = size };
            Array.Copy(items, start, chunk.Items, 0, size);
            Chunks.Add(chunk);
            OnPlaced(chunk, 0, size);
            start += size;
        }
        while (start < items.Length);

        Count = items.Length;
        Renumber();
    }

    public int Find(T item)
    {
        foreach (var chunk in Chunks)
        {
            int offset = Array.IndexOf(chunk.Items, item, 0, chunk.Count);
            if (offset >= 0)
            {
                return StartOf(chunk) + offset;
            }
        }

        return -1;
    }

    public void CopyTo(Array array, int index)
    {
        foreach (var chunk in Chunks)
        {
            Array.Copy(chunk.Items, 0, array, index, chunk.Count);
            index += chunk.Count;
        }
    }

    public T[] ToArray()
    {
        var items = new T[Count];
        CopyTo(items, 0);
        return items;
    }

    /// <summary>Called for items that have come into a chunk, from outside or from another chunk.</summary>
    protected virtual void OnPlaced(Chunk chunk, int offset, int count)
    {
    }

    protected int StartOf(Chunk chunk)
    {
        int start = 0;
        for (int node = chunk.Number; node > 0; node &= node - 1)
        {
            start += _sizeTree[node];
        }

        return start;
    }

    /// <summary>Turns an index of the list into a chunk and an offset. <see cref="Count"/> gives the end of the last.</summary>
    private Chunk Locate(ref int index)
    {
        int number = 0;
        for (int step = _sizeTree.Length / 2; step > 0; step /= 2)
        {
            int node = number + step;
            if (node < Chunks.Count && _sizeTree[node] <= index)
            {
                number = node;
                index -= _sizeTree[node];
            }
        }

        return Chunks[number];
    }

    private void Resize(Chunk chunk, int change)
    {
        chunk.Count += change;
        Count += change;
        for (int node = chunk.Number + 1; node < Chunks.Count; node += node & -node)
        {
            _sizeTree[node] += change;
        }
    }

    private Chunk Split(Chunk chunk)
    {
        var upper = _spare ?? new Chunk(new T[ChunkCapacity]);
        _spare = null;
        MoveTail(chunk, ChunkCapacity / 2, upper);
        Chunks.Insert(chunk.Number + 1, upper);
        Renumber();
        return upper;
    }

    private void MergeWithNeighbor(Chunk chunk)
    {
        int lowerNumber = Math.Max(chunk.Number - 1, 0);
        var (lower, upper) = (Chunks[lowerNumber], Chunks[lowerNumber + 1]);
        if (chunk.Count == 0 || lower.Count + upper.Count <= LoadedSize)
        {
            MoveTail(upper, 0, lower);
            Chunks.RemoveAt(upper.Number);
            _spare = upper;
            Renumber();
        }
    }

    private void MoveTail(Chunk from, int offset, Chunk to)
    {
        int count = from.Count - offset;
        to.Reserve(to.Count + count);
        Array.Copy(from.Items, offset, to.Items, to.Count, count);
        Array.Clear(from.Items, offset, count);
        OnPlaced(to, to.Count, count);
        from.Count -= count;
        to.Count += count;
    }

    private void Renumber()
    {
        // Locate halves the tree's length, which is therefore a power of two.
        int length = 2;
        while (length < Chunks.Count)
        {
            length *= 2;
        }

        if (length > _sizeTree.Length || length < _sizeTree.Length / 4)
        {
            _sizeTree = new int[length];
        }

        Array.Clear(_sizeTree, 0, _sizeTree.Length);
        Chunks[0].Number = 0;
        for (int node = 1; node < Chunks.Count; node++)
        {
            Chunks[node].Number = node;
            _sizeTree[node] += Chunks[node - 1].Count;
            int parent = node + (node & -node);
            if (parent < Chunks.Count)
            {
                _sizeTree[parent] += _sizeTree[node];
            }
        }
    }

    protected sealed class Chunk(T[] items)
    {
        public T[] Items = items;
        public int Count;
        public int Number;

        public void Reserve(int size)
        {
            if (size > Items.Length)
            {
                Array.Resize(ref Items, Math.Min(ChunkCapacity, Math.Max(4, 2 * size)));
            }
        }
    }
}
