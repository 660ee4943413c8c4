using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// A source's hash code with a topic and a hookup, in one word that is never zero. Two sources may have the same key.
/// </summary>
internal readonly struct SubscriptionKey
{
    public const int StripeCount = 16;

    private const uint HookupMask = 0b11;
    private const int TopicShift = 2;
    private const uint TopicMask = 0b11;
    private const uint HandlerFlag = 0b10000;
    private const int HashShift = 5;
    private const uint GoldenRatio = 0x9E3779B9;

    private readonly uint _bits;

    public SubscriptionKey(object source, Topic topic, Hookup hookup = Hookup.None) =>
        _bits = ((uint)RuntimeHelpers.GetHashCode(source) << HashShift) | ((uint)topic << TopicShift) | (uint)hookup;

    private SubscriptionKey(uint bits) => _bits = bits;

    public bool IsEmpty => _bits == 0;

    public Hookup Hookup => (Hookup)(_bits & HookupMask);

    public Topic Topic => (Topic)((_bits >> TopicShift) & TopicMask);

    /// <summary>The key of the entry which says that a bound handler is on the source. Its handle leads to the source.</summary>
    public SubscriptionKey OfBoundHandler => new((_bits | HandlerFlag) & ~HookupMask);

    public bool IsOfBoundHandler => (_bits & HandlerFlag) != 0;

    public int Stripe => (int)(_bits >> HashShift) & (StripeCount - 1);

    public SubscriptionKey With(Hookup hookup) => new((_bits & ~HookupMask) | (uint)hookup);

    /// <summary>
    /// Where to start looking in a table. All keys of one source start alike, and so share a line of the cache.
    /// </summary>
    public int HomeIn(int length) => (int)((ulong)unchecked((_bits >> HashShift) * GoldenRatio) * (uint)length >> 32);

    /// <summary>Whether two keys differ in their hookups at most.</summary>
    public bool SharesCellWith(SubscriptionKey other) => (_bits ^ other._bits) <= HookupMask;

    /// <summary>Whether an entry with the other key is meant. <see cref="Hookup.None"/> here stands for any hookup.</summary>
    public bool Covers(SubscriptionKey entry) => _bits == entry._bits || _bits == (entry._bits & ~HookupMask);
}
