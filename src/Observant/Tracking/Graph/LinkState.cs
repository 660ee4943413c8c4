namespace Observant;

[Flags]
internal enum LinkFlags
{
    None = 0,

    /// <summary>The child is an item of the member's collection, and not the member's own value.</summary>
    Item = 1,

    /// <summary>The slot is no link, but the member's subscription to its collection.</summary>
    Collection = 2,
    Original = 4,
    Cyclic = 8,
    InCycle = 16,
    Counted = 32,
}

/// <summary>What a deep member keeps for each child, in one word, since there is one for every object of a graph.</summary>
internal struct LinkState(LinkFlags role)
{
    private const int FlagBits = 8;

    private static long s_lastRank;

    private long _bits = (Interlocked.Increment(ref s_lastRank) << FlagBits) | (long)role;

    public readonly long Rank => _bits >> FlagBits;

    public readonly bool Has(LinkFlags flag) => (_bits & (long)flag) != 0;

    public void Set(LinkFlags flag, bool isOn) => _bits = isOn ? _bits | (long)flag : _bits & ~(long)flag;
}
