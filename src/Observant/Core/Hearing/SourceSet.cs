using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// A listener that finds its slots by source, and counts how often it holds each. One source can have several slots, in
/// different roles. Not thread-safe, but for <see cref="SourceAt"/>.
/// </summary>
/// <typeparam name="TState">What the listener keeps for each source.</typeparam>
internal abstract class SourceSet<TState> : Listener
{
    public const int None = -1;

    /// <summary>Up to here a search is quicker than a dictionary, and most objects never have more.</summary>
    private const int MostSearched = 16;

    /// <summary>Small sets are many, so they get no room to spare.</summary>
    private const int MostExact = 6;

    private Edge[] _edges = [];
    private Dictionary<Key, int>? _index;

    // Unused slots form a list through their Count.
    private int _firstFree = None;

    /// <summary>Every slot in use is below this.</summary>
    public int Capacity => _edges.Length;

    public ref Edge this[int slot] => ref _edges[slot];

    public sealed override object? SourceAt(int slot, int entry)
    {
        var edges = _edges;
        return (uint)slot < (uint)edges.Length && edges[slot].Entry == entry ? edges[slot].Source : null;
    }

    /// <summary>A copy of a slot for a reader with no lock, whose parts may be from before and after a change.</summary>
    public Edge EdgeAt(int slot)
    {
        var edges = _edges;
        return (uint)slot < (uint)edges.Length ? edges[slot] : default;
    }

    public int Find(object source, object role)
    {
        if (_index is not null)
        {
            return _index.TryGetValue(new Key(source, role), out int found) ? found : None;
        }

        for (int slot = 0; slot < _edges.Length; slot++)
        {
            if (_edges[slot].Source == source && RoleOf(_edges[slot].State) == role)
            {
                return slot;
            }
        }

        return None;
    }

    /// <summary>Gives a source a slot, with a count of zero and no subscription.</summary>
    public int Add(object source, TState state)
    {
        if (_firstFree == None)
        {
            Grow(_edges.Length + (_edges.Length < MostExact ? 1 : _edges.Length / 2));
        }

        int slot = _firstFree;
        _firstFree = _edges[slot].Count;
        _edges[slot] = new Edge { Source = source, State = state };
        _index?.Add(new Key(source, RoleOf(state)), slot);
        return slot;
    }

    /// <summary>Frees a slot that has no subscription.</summary>
    public void Remove(int slot)
    {
        _index?.Remove(new Key(_edges[slot].Source!, RoleOf(_edges[slot].State)));
        _edges[slot] = new Edge { Count = _firstFree };
        _firstFree = slot;
    }

    public Wiring Subscribe(int slot, Topic topic, Hookup hookup) =>
        Subscriptions.Join(new Subscriber(this, slot), _edges[slot].Source!, topic, hookup, out _edges[slot].Entry);

    public Wiring Unsubscribe(int slot, Topic topic) =>
        Subscriptions.Leave(this, _edges[slot].Source!, topic, ref _edges[slot].Entry);

    /// <summary>Makes room for exactly this many more sources, where that saves a small set from growing step by step.</summary>
    public void Expect(int count)
    {
        for (int slot = _firstFree; slot != None && count > 0; slot = _edges[slot].Count)
        {
            count--;
        }

        if (count > _edges.Length / 2)
        {
            Grow(_edges.Length + count);
        }
    }

    /// <summary>Gives back the room of a set that holds nothing.</summary>
    public void ShrinkIfEmpty()
    {
        if (Array.TrueForAll(_edges, static edge => edge.Source is null))
        {
            (_edges, _index, _firstFree) = ([], null, None);
        }
    }

    protected abstract object RoleOf(TState state);

    private void Grow(int capacity)
    {
        var larger = new Edge[capacity];
        Array.Copy(_edges, larger, _edges.Length);
        for (int slot = capacity - 1; slot >= _edges.Length; slot--)
        {
            larger[slot].Count = _firstFree;
            _firstFree = slot;
        }

        Volatile.Write(ref _edges, larger);
        if (_index is null && capacity > MostSearched)
        {
            BuildIndex();
        }
    }

    private void BuildIndex()
    {
        _index = new Dictionary<Key, int>(_edges.Length);
        for (int slot = 0; slot < _edges.Length; slot++)
        {
            if (_edges[slot].Source is { } source)
            {
                _index.Add(new Key(source, RoleOf(_edges[slot].State)), slot);
            }
        }
    }

    internal struct Edge
    {
        /// <summary>Null in an unused slot.</summary>
        public object? Source;
        public TState State;
        public int Entry;
        public int Count;
    }

    private readonly struct Key(object source, object role) : IEquatable<Key>
    {
        private readonly object _source = source;
        private readonly object _role = role;

        public bool Equals(Key other) => _source == other._source && _role == other._role;

        public override bool Equals(object? obj) => obj is Key other && Equals(other);

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(_source);
    }
}
