namespace Observant;

/// <summary>
/// What a change of <see cref="Subscriptions"/> leaves to be done to a source's event. The accessors are foreign code that
/// may take locks of its own, so this is applied apart. The default does nothing.
/// </summary>
internal readonly struct Wiring
{
    private static readonly object[] Gates = [.. Enumerable.Range(0, SubscriptionKey.StripeCount).Select(_ => new object())];

    private readonly object? _source;
    private readonly SoleHandler? _sole;
    private readonly SubscriptionKey _key;
    private readonly bool _connects;

    private Wiring(object source, SubscriptionKey key, SoleHandler? sole, bool connects) =>
        (_source, _key, _sole, _connects) = (source, key, sole, connects);

    public bool AddsSoleHandler => _connects && _key.Hookup == Hookup.Sole;

    /// <summary>Adds the key's handler. A sole handler is the one to add or, under another hookup, the one to replace.</summary>
    public static Wiring Connecting(object source, SubscriptionKey key, SoleHandler? sole) =>
        new(source, key, sole, connects: true);

    public static Wiring Disconnecting(object source, SubscriptionKey key, SoleHandler? sole) =>
        new(source, key, sole, connects: false);

    public void Apply()
    {
        if (_source is null)
        {
            return;
        }

        var chores = Chores.Current;
        chores.Postpone();
        try
        {
            CallAccessors(_source);
        }
        finally
        {
            chores.Resume();
        }
    }

    private void CallAccessors(object source)
    {
        switch (_key.Hookup)
        {
            case Hookup.Sole:
                _sole!.Set(source, _connects);
                return;
            case Hookup.Bound:
                SourceHandlers.SetBound(source, _key.Topic, _connects);
                break;
            default:
                SetStaticHandler(source);
                break;
        }

        _sole?.Set(source, isOn: false);
    }

    // Nothing records whether collected listeners left the static handler behind, so it is removed before it is added.
    // That does not commute with another thread's removal, as the other hookups' calls do: hence the lock.
    private void SetStaticHandler(object source)
    {
        lock (Gates[_key.Stripe])
        {
            if (_connects)
            {
                SourceHandlers.SetStatic(source, _key.Topic, isOn: false);
                SourceHandlers.SetStatic(source, _key.Topic, isOn: true);
            }
            else if (!Subscriptions.HasSubscriber(source, _key.Topic, Hookup.BySender))
            {
                SourceHandlers.SetStatic(source, _key.Topic, isOn: false);
            }
        }
    }
}
