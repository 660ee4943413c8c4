namespace Observant;

/// <summary>
/// Who listens to what, for the whole process. A source needs no field for this, so any object can be one. However many
/// listen, its event has one handler of ours, and so all of them hear a change before anything is raised for it.
/// </summary>
/// <remarks>
/// No user code runs in here, so a listener may call it under a lock. What must be done to the source's event is returned
/// as a <see cref="Wiring"/>.
/// </remarks>
internal static class Subscriptions
{
    // Stripes keep threads that build unrelated objects from waiting for each other.
    private static readonly SubscriptionTable[] Tables =
        [.. Enumerable.Range(0, SubscriptionKey.StripeCount).Select(stripe => new SubscriptionTable(stripe))];

    /// <summary>Subscribes a slot, which must hold the source already, and stores the id of its entry.</summary>
    public static Wiring Join(Subscriber subscriber, object source, Topic topic, Hookup wanted, out int entry)
    {
        int handle = subscriber.Listener.Handle;
        var key = new SubscriptionKey(source, topic);
        var table = Tables[key.Stripe];
        lock (table)
        {
            var wiring = default(Wiring);
            var hookup = wanted == Hookup.None ? wanted : Share(table, source, key, wanted, subscriber.Listener, ref wiring);
            entry = table.Add(key.With(hookup), handle, subscriber.Slot);
            return wiring;
        }
    }

    /// <summary>Ends a slot's subscription, if it has one.</summary>
    public static Wiring Leave(Listener listener, object source, ref int entry)
    {
        int id = entry;
        if (id == SubscriptionTable.None)
        {
            return default;
        }

        var table = Tables[SubscriptionTable.StripeOf(id)];
        lock (table)
        {
            // A listener that a finalizer has brought back has lost its entries already.
            entry = SubscriptionTable.None;
            if (table.ListenerOf(id) != listener)
            {
                return default;
            }

            var key = table.KeyOf(id);
            table.Remove(id);
            return key.Hookup == Hookup.Sole
                ? Wiring.Disconnecting(source, key, listener.SoleHandler)
                : DisconnectIfUnused(table, source, key);
        }
    }

    /// <summary>Adds a source's subscribers to the list: those under one hookup, or all for <see cref="Hookup.None"/>.</summary>
    public static void Collect(object source, Topic topic, Hookup hookup, Pile<Subscriber> found)
    {
        var key = new SubscriptionKey(source, topic, hookup);
        Tables[key.Stripe].Collect(source, key, found);
    }

    public static bool HasSubscriber(object source, Topic topic, Hookup hookup = Hookup.None)
    {
        var key = new SubscriptionKey(source, topic, hookup);
        var table = Tables[key.Stripe];
        lock (table)
        {
            return table.FindSubscriber(source, key) != SubscriptionTable.None;
        }
    }

    /// <summary>For a handler that found nobody to tell, since its listeners were collected.</summary>
    public static Wiring Tidy(object source, Topic topic, Hookup hookup)
    {
        var key = new SubscriptionKey(source, topic, hookup);
        var table = Tables[key.Stripe];
        lock (table)
        {
            return DisconnectIfUnused(table, source, key);
        }
    }

    /// <summary>Gives a source a bound handler, if it has its listener's sole one.</summary>
    public static Wiring Bind(object source, int entry)
    {
        var table = Tables[SubscriptionTable.StripeOf(entry)];
        lock (table)
        {
            return table.KeyOf(entry).Hookup == Hookup.Sole ? ReplaceSole(table, source, entry, Hookup.Bound) : default;
        }
    }

    /// <summary>Returns the hookup that the source has, or is about to get.</summary>
    private static Hookup Share(
        SubscriptionTable table, object source, SubscriptionKey key, Hookup wanted, Listener listener, ref Wiring wiring)
    {
        int other = table.FindSubscriber(source, key);
        if (other != SubscriptionTable.None)
        {
            if (table.KeyOf(other).Hookup == Hookup.Sole)
            {
                wiring = ReplaceSole(table, source, other, wanted == Hookup.Sole ? Hookup.Bound : wanted);
            }

            return table.KeyOf(other).Hookup;
        }

        if (table.FindBoundHandler(source, key) != SubscriptionTable.None)
        {
            return Hookup.Bound;
        }

        wiring = Connect(table, source, key.With(wanted), wanted == Hookup.Sole ? listener.SoleHandler : null);
        return wanted;
    }

    private static Wiring ReplaceSole(SubscriptionTable table, object source, int entry, Hookup hookup)
    {
        table.ChangeHookup(entry, hookup);
        return Connect(table, source, table.KeyOf(entry), table.ListenerOf(entry)?.SoleHandler);
    }

    private static Wiring Connect(SubscriptionTable table, object source, SubscriptionKey key, SoleHandler? sole)
    {
        // This entry outlives the listeners, so that the next one knows not to add a second handler.
        if (key.Hookup == Hookup.Bound)
        {
            table.AddBoundHandler(source, key);
        }

        return Wiring.Connecting(source, key, sole);
    }

    private static Wiring DisconnectIfUnused(SubscriptionTable table, object source, SubscriptionKey key)
    {
        if (key.Hookup == Hookup.None || table.FindSubscriber(source, key) != SubscriptionTable.None)
        {
            return default;
        }

        if (key.Hookup == Hookup.Bound)
        {
            int handler = table.FindBoundHandler(source, key);
            if (handler == SubscriptionTable.None)
            {
                return default;
            }

            table.RemoveBoundHandler(handler);
        }

        return Wiring.Disconnecting(source, key, sole: null);
    }
}
