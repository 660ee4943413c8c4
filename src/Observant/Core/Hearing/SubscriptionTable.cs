namespace Observant;

/// <summary>
/// One stripe of <see cref="Subscriptions"/>: a hash table from sources to listeners that holds neither, and no reference
/// at all for the garbage collector to trace. Writers lock it. A reader checks afterwards that none came between.
/// </summary>
internal sealed class SubscriptionTable(int stripe)
{
    public const int None = 0;

    /// <summary>In place of a slot: the entry says that a bound handler is on the source, which its handle leads to.</summary>
    private const int BoundHandler = -1;

    private Entry[] _entries = new Entry[8];
    private int[] _buckets = new int[4];
    private int _used = 1;
    private int _firstFree;
    private int _version;

    public static int StripeOf(int id) => id & (SubscriptionKey.StripeCount - 1);

    /// <summary>Adds a source's living subscribers to the list, oldest first. It takes the lock only if it meets a writer.</summary>
    public void Collect(object source, SubscriptionKey key, Pile<Subscriber> found)
    {
        int start = found.Count;
        if (!TryCollect(source, key, found))
        {
            found.Truncate(start);
            lock (this)
            {
                TryCollect(source, key, found);
            }
        }

        found.ReverseFrom(start);
    }

    /// <summary>The id of an entry that the source has for a living listener. Dead ones on the way are removed.</summary>
    public int FindSubscriber(object source, SubscriptionKey key) => Find(source, key, wantsSubscriber: true);

    public int FindBoundHandler(object source, SubscriptionKey key) => Find(source, key, wantsSubscriber: false);

    public SubscriptionKey KeyOf(int id) => _entries[IndexOf(id)].Key;

    public Listener? ListenerOf(int id) => WeakHandles.TargetOf(_entries[IndexOf(id)].Handle) as Listener;

    public void ChangeHookup(int id, Hookup hookup) => _entries[IndexOf(id)].Key = KeyOf(id).With(hookup);

    public void AddBoundHandler(object source, SubscriptionKey key) => Add(key, WeakHandles.Rent(source), BoundHandler);

    public void RemoveBoundHandler(int id)
    {
        int handle = _entries[IndexOf(id)].Handle;
        Remove(id);
        WeakHandles.Return(handle);
    }

    /// <returns>The new entry's id.</returns>
    public int Add(SubscriptionKey key, int handle, int slot)
    {
        if (_firstFree == None && _used == _entries.Length)
        {
            MakeRoom();
        }

        BeginWrite();
        int index = _firstFree != None ? _firstFree : _used++;
        _firstFree = _entries[index].Next;
        _entries[index] = new Entry { Key = key, Handle = handle, Slot = slot };
        Link(index);
        EndWrite();
        return IdOf(index);
    }

    public void Remove(int id)
    {
        BeginWrite();
        int index = IndexOf(id);
        var entry = _entries[index];
        ref int link = ref entry.Previous == None ? ref BucketOf(entry.Key) : ref _entries[entry.Previous].Next;
        link = entry.Next;
        if (entry.Next != None)
        {
            _entries[entry.Next].Previous = entry.Previous;
        }

        _entries[index] = new Entry { Next = _firstFree };
        _firstFree = index;
        EndWrite();
    }

    private static int IndexOf(int id) => id >> SubscriptionKey.StripeBits;

    private int IdOf(int index) => (index << SubscriptionKey.StripeBits) | stripe;

    private ref int BucketOf(SubscriptionKey key) => ref _buckets[key.Spread & (_buckets.Length - 1)];

    private bool TryCollect(object source, SubscriptionKey key, Pile<Subscriber> found)
    {
        int version = Volatile.Read(ref _version);
        var (entries, buckets) = (_entries, _buckets);
        int index = Volatile.Read(ref buckets[key.Spread & (buckets.Length - 1)]);
        while (index != None && index < entries.Length)
        {
            // The version is checked after each entry is read and before it is trusted.
            ref var entry = ref entries[index];
            var entryKey = entry.Key;
            int handle = Volatile.Read(ref entry.Handle);
            int slot = Volatile.Read(ref entry.Slot);
            int next = Volatile.Read(ref entry.Next);
            if (version != Volatile.Read(ref _version))
            {
                return false;
            }

            if (key.Covers(entryKey) && slot != BoundHandler && handle != 0
                && WeakHandles.TargetOf(handle) is Listener listener && listener.SourceAt(slot, IdOf(index)) == source)
            {
                found.Add(new Subscriber(listener, slot));
            }

            index = next;
        }

        return version % 2 == 0 && version == Volatile.Read(ref _version);
    }

    private int Find(object source, SubscriptionKey key, bool wantsSubscriber)
    {
        for (int index = BucketOf(key), next; index != None; index = next)
        {
            next = _entries[index].Next;
            if (!key.Covers(_entries[index].Key))
            {
                continue;
            }

            object? entrySource = SourceOf(index);
            if (entrySource is null)
            {
                Remove(IdOf(index));
            }
            else if (entrySource == source && wantsSubscriber == (_entries[index].Slot != BoundHandler))
            {
                return IdOf(index);
            }
        }

        return None;
    }

    /// <summary>Null if the entry is dead: what its handle led to was collected, and the handle may be another's now.</summary>
    private object? SourceOf(int index)
    {
        var entry = _entries[index];
        object? target = WeakHandles.TargetOf(entry.Handle);
        if (entry.Slot != BoundHandler)
        {
            return (target as Listener)?.SourceAt(entry.Slot, IdOf(index));
        }

        return target is not null && new SubscriptionKey(target, entry.Key.Topic).Covers(entry.Key) ? target : null;
    }

    // Dead entries are swept whenever the table is full, so they cannot pile up under a source that never raises.
    private void MakeRoom()
    {
        int swept = 0;
        for (int index = 1; index < _used; index++)
        {
            if (SourceOf(index) is null)
            {
                Remove(IdOf(index));
                swept++;
            }
        }

        if (swept <= _used / 8)
        {
            BeginWrite();
            Array.Resize(ref _entries, _used + (_used / 3) + 8);
            Rehash();
            EndWrite();
        }
    }

    // Each chain is moved from its end, so that it keeps its order.
    private void Rehash()
    {
        int[] old = _buckets;
        if (old.Length * 2 > _entries.Length)
        {
            return;
        }

        _buckets = new int[old.Length * 2];
        foreach (int first in old)
        {
            int index = first;
            while (index != None && _entries[index].Next != None)
            {
                index = _entries[index].Next;
            }

            for (int previous; index != None; index = previous)
            {
                previous = _entries[index].Previous;
                Link(index);
            }
        }
    }

    private void Link(int index)
    {
        ref int first = ref BucketOf(_entries[index].Key);
        (_entries[index].Previous, _entries[index].Next) = (None, first);
        if (first != None)
        {
            _entries[first].Previous = index;
        }

        first = index;
    }

    // The version is odd during a write. The fence keeps the write's stores from being seen before that.
    private void BeginWrite() => Interlocked.Increment(ref _version);

    private void EndWrite() => Volatile.Write(ref _version, _version + 1);

    private struct Entry
    {
        public SubscriptionKey Key;
        public int Handle;
        public int Slot;
        public int Next;
        public int Previous;
    }
}
