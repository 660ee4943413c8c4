using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// Counts the other names that objects raise from inside the raise of a dependent. Nothing shows whether such a name is a
/// handler's new change or was raised by rote, as a derived class does. Each is taken for a change, so that none is lost,
/// up to a limit, so that a cycle which runs through one still ends.
/// </summary>
internal sealed class SideEvents
{
    private const int MostForHandlers = 10_000;
    private const int MostByRote = 8;

    private readonly Dictionary<Key, (int Count, long Raise)> _seen = [];

    /// <summary>Repeats within one raise, which <paramref name="raise"/> identifies, are no cycle and count once.</summary>
    public bool CountsAsChange(object sender, string? name, long raise, bool isFromHandler)
    {
        var key = new Key(sender, name);
        _seen.TryGetValue(key, out var seen);
        int count = seen.Raise == raise ? seen.Count : seen.Count + 1;
        _seen[key] = (count, raise);
        return count <= (isFromHandler ? MostForHandlers : MostByRote);
    }

    /// <returns>False if it has grown too large to be worth keeping.</returns>
    public bool TryReset()
    {
        bool isSmall = _seen.Count <= Pile<Key>.LargestKept;
        _seen.Clear();
        return isSmall;
    }

    private readonly struct Key(object sender, string? name) : IEquatable<Key>
    {
        private readonly object _sender = sender;
        private readonly string? _name = name;

        public bool Equals(Key other) => _sender == other._sender && _name == other._name;

        public override bool Equals(object? obj) => obj is Key other && Equals(other);

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(_sender) ^ (_name?.GetHashCode() ?? 0);
    }
}
