namespace Observant;

/// <summary>
/// The value that a step of a path was last seen to have. Getters are user code, so they are read under no lock, and two
/// threads may read one at once. Each takes a ticket first, and the read that started last wins.
/// </summary>
internal struct Held
{
    private int _lastIssued;
    private int _lastStored;

    public object? Value { readonly get; private set; }

    /// <summary>Whether some read has started and is not stored yet.</summary>
    public readonly bool IsBeingRead => _lastIssued != _lastStored;

    public int TakeTicket() => Interlocked.Increment(ref _lastIssued);

    /// <summary>Stores what was read, unless a later read is stored already. The caller holds the lock.</summary>
    /// <returns>The value that lost, which is to be let go.</returns>
    public object? Store(int ticket, object? value)
    {
        if (unchecked(ticket - _lastStored) <= 0)
        {
            return value;
        }

        object? old = Value;
        (_lastStored, Value) = (ticket, value);
        return old;
    }

    /// <summary>Takes the value out, and makes every read that is under way lose. The caller holds the lock.</summary>
    public object? Close() => Store(TakeTicket(), null);
}
