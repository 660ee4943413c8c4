using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>A source's hash code with a topic and a hookup, in one word. Two sources may have the same key.</summary>
internal readonly struct SubscriptionKey
{
    public const int StripeCount = 1 << StripeBits;
    public const int StripeBits = 4;

    private const int HookupBits = 2;
    private const int TopicBits = 2;
    private const uint HookupMask = (1 << HookupBits) - 1;
    private const uint TopicMask = (1 << TopicBits) - 1;

    private readonly uint _bits;

    public SubscriptionKey(object source, Topic topic, Hookup hookup = Hookup.None) =>
        _bits = ((((uint)RuntimeHelpers.GetHashCode(source) << TopicBits) | (uint)topic) << HookupBits) | (uint)hookup;

    private SubscriptionKey(uint bits) => _bits = bits;

    public Hookup Hookup => (Hookup)(_bits & HookupMask);

    public Topic Topic => (Topic)((_bits >> HookupBits) & TopicMask);

    public int Stripe => (int)(_bits >> (HookupBits + TopicBits)) & (StripeCount - 1);

    /// <summary>The bits of the hash code that the choice of a stripe has not used.</summary>
    public int Spread => (int)(_bits >> (HookupBits + TopicBits + StripeBits));

    public SubscriptionKey With(Hookup hookup) => new((_bits & ~HookupMask) | (uint)hookup);

    /// <summary>Whether an entry's key is for this event. <see cref="Hookup.None"/> here stands for any hookup.</summary>
    public bool Covers(SubscriptionKey entry) => _bits == entry._bits || _bits == (entry._bits & ~HookupMask);
}
