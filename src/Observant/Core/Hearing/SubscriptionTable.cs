using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// One stripe of <see cref="Subscriptions"/>. It holds neither sources nor listeners, and no reference at all for the garbage
/// collector to trace. An entry is known by its key and its id. Callers lock the table, except where a method says otherwise.
/// </summary>
internal sealed class SubscriptionTable
{
    public const int None = 0;

    /// <summary>An id from here on is the index of a node. The entry that lies in its cell has its topic for an id.</summary>
    private const int FirstNode = (int)Topic.Tracking + 1;

    /// <summary>How many cells are looked at to tell whether a sweep is worth its misses of the cache.</summary>
    private const int SampleSize = 64;

    private CellTable _cells = new();
    private Node[] _nodes = new Node[FirstNode];
    private int _usedNodes = FirstNode;
    private int _firstFreeNode;

    /// <summary>Odd during a write.</summary>
    private int _version;

    /// <summary>Takes no lock. Returns false if it meets a writer, or if the key has more than one entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFindOnly(object source, SubscriptionKey key, out Subscriber only)
    {
        only = default;
        int version = Volatile.Read(ref _version);
        var cells = _cells.Cells;
        int index = CellTable.Find(cells, key);
        var cell = index == CellTable.None ? default : cells[index];
        ReadBarrier();
        if (cell.Others != None || version % 2 != 0 || version != Volatile.Read(ref _version))
        {
            return false;
        }

        var (entryKey, handle, slot) = cell.First;
        if (key.Covers(entryKey) && WeakHandles.TargetOf(handle) is Listener listener
            && listener.SourceAt(slot, InCell(key)) == source)
        {
            only = new Subscriber(listener, slot);
        }

        return true;
    }

    /// <summary>Adds a source's living subscribers to the list, oldest first. Dead ones are removed.</summary>
    public void Collect(object source, SubscriptionKey key, Pile<Subscriber> found, long most)
    {
        int start = found.Count;
        for (int id = Newest(key), older; id != None && found.Count - start < most; id = older)
        {
            older = OlderThan(key, id);
            if (Leads(key, id, source) && this[key, id] is var entry && WeakHandles.TargetOf(entry.Handle) is Listener listener)
            {
                found.Add(new Subscriber(listener, entry.Slot));
            }
        }

        found.ReverseFrom(start);
    }

    /// <summary>The id of a living entry for the source. Dead ones on the way are removed.</summary>
    public int Find(object source, SubscriptionKey key)
    {
        for (int id = Newest(key), older; id != None; id = older)
        {
            older = OlderThan(key, id);
            if (Leads(key, id, source))
            {
                return id;
            }
        }

        return None;
    }

    /// <summary>The default if there is no such entry.</summary>
    public SubscriptionEntry this[SubscriptionKey key, int id]
    {
        get
        {
            if (id >= FirstNode)
            {
                return _nodes[id].Entry;
            }

            int index = CellTable.Find(_cells.Cells, key);
            return index == CellTable.None ? default : _cells.Cells[index].First;
        }
    }

    public void ChangeHookup(SubscriptionKey key, int id, Hookup hookup)
    {
        BeginWrite();
        ref var entry = ref id < FirstNode ? ref CellOf(key).First : ref _nodes[id].Entry;
        entry.Key = key.With(hookup);
        EndWrite();
    }

    /// <returns>The new entry's id.</returns>
    public int Add(SubscriptionEntry entry)
    {
        if (_firstFreeNode == None && _usedNodes == _nodes.Length && Newest(entry.Key) != None)
        {
            MakeRoomForNodes();
        }

        BeginWrite();
        int id = Newest(entry.Key) == None ? AddCell(entry) : AddNode(entry);
        EndWrite();
        return id;
    }

    public void Remove(SubscriptionKey key, int id)
    {
        BeginWrite();
        int index = CellTable.Find(_cells.Cells, key);
        ref var cell = ref _cells.Cells[index];
        if (id < FirstNode)
        {
            cell.First.Handle = 0;
        }
        else
        {
            RemoveNode(ref cell, id);
        }

        if (!CellTable.IsInUse(cell))
        {
            _cells.RemoveAt(index);
        }

        EndWrite();
    }

    private static int InCell(SubscriptionKey key) => (int)key.Topic;

    /// <summary>Null if the entry is dead: what its handle led to was collected, and the handle may be another's now.</summary>
    private static object? SourceOf(SubscriptionEntry entry, int id)
    {
        object? target = WeakHandles.TargetOf(entry.Handle);
        object? source = entry.Key.IsOfBoundHandler ? target : (target as Listener)?.SourceAt(entry.Slot, id);
        if (source is null)
        {
            return null;
        }

        var key = new SubscriptionKey(source, entry.Key.Topic);
        return entry.Key.SharesCellWith(entry.Key.IsOfBoundHandler ? key.OfBoundHandler : key) ? source : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReadBarrier()
    {
#if NET
        Volatile.ReadBarrier();
#else
        Thread.MemoryBarrier();
#endif
    }

    /// <summary>Whether an entry is one that the key means, for this source. A dead one is removed.</summary>
    private bool Leads(SubscriptionKey key, int id, object source)
    {
        var entry = this[key, id];
        if (entry.Handle == 0)
        {
            return false;
        }

        object? found = SourceOf(entry, id);
        if (found is null)
        {
            Remove(key, id);
        }

        return found == source && key.Covers(entry.Key);
    }

    private ref Cell CellOf(SubscriptionKey key) => ref _cells.Cells[CellTable.Find(_cells.Cells, key)];

    private int Newest(SubscriptionKey key)
    {
        int index = CellTable.Find(_cells.Cells, key);
        return index == CellTable.None ? None : Math.Max(_cells.Cells[index].Others, InCell(key));
    }

    private int OlderThan(SubscriptionKey key, int id) => id < FirstNode ? None : Math.Max(_nodes[id].Older, InCell(key));

    private int AddCell(SubscriptionEntry entry)
    {
        if (_cells.IsFull)
        {
            SweepCells();
            _cells.Rebuild();
        }

        _cells.Add(new Cell { First = entry });
        return InCell(entry.Key);
    }

    private int AddNode(SubscriptionEntry entry)
    {
        ref var cell = ref CellOf(entry.Key);
        int id = _firstFreeNode != None ? _firstFreeNode : _usedNodes++;
        _firstFreeNode = _nodes[id].Older;
        _nodes[id] = new Node { Entry = entry, Older = cell.Others };
        if (cell.Others != None)
        {
            _nodes[cell.Others].Newer = id;
        }

        return cell.Others = id;
    }

    private void RemoveNode(ref Cell cell, int id)
    {
        var node = _nodes[id];
        ref int link = ref node.Newer == None ? ref cell.Others : ref _nodes[node.Newer].Older;
        link = node.Older;
        if (node.Older != None)
        {
            _nodes[node.Older].Newer = node.Newer;
        }

        _nodes[id] = new Node { Older = _firstFreeNode };
        _firstFreeNode = id;
    }

    // Dead entries are swept whenever room runs out, so they cannot pile up under sources that never raise.
    private void SweepCells()
    {
        var cells = _cells.Cells;
        int sampled = Math.Min(SampleSize, cells.Length);
        if (ClearDead(cells, 0, sampled) * 8 > sampled)
        {
            ClearDead(cells, sampled, cells.Length);
        }
    }

    private static int ClearDead(Cell[] cells, int start, int end)
    {
        int cleared = 0;
        for (int index = start; index < end; index++)
        {
            if (cells[index].First.Handle != 0 && SourceOf(cells[index].First, InCell(cells[index].First.Key)) is null)
            {
                cells[index].First.Handle = 0;
                cleared++;
            }
        }

        return cleared;
    }

    private void MakeRoomForNodes()
    {
        int swept = 0;
        for (int id = FirstNode; id < _usedNodes; id++)
        {
            if (SourceOf(_nodes[id].Entry, id) is null)
            {
                Remove(_nodes[id].Entry.Key, id);
                swept++;
            }
        }

        if (swept <= _usedNodes / 4)
        {
            Array.Resize(ref _nodes, _usedNodes + (_usedNodes / 2) + 4);
        }
    }

    // The fence keeps the write's stores from being seen before the odd version is.
    private void BeginWrite() => Interlocked.Increment(ref _version);

    private void EndWrite() => Volatile.Write(ref _version, _version + 1);

    /// <summary>An entry that is not the first under its key. The links make leaving O(1), however many share a source.</summary>
    private struct Node
    {
        public SubscriptionEntry Entry;
        public int Older;
        public int Newer;
    }
}
