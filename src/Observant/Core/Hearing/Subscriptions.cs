using System.Runtime.CompilerServices;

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
        [.. Enumerable.Range(0, SubscriptionKey.StripeCount).Select(_ => new SubscriptionTable())];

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
            entry = table.Add(new SubscriptionEntry(key.With(hookup), handle, subscriber.Slot));
            return wiring;
        }
    }

    /// <summary>Ends a slot's subscription, if it has one.</summary>
    public static Wiring Leave(Listener listener, object source, Topic topic, ref int entry)
    {
        int id = entry;
        if (id == SubscriptionTable.None)
        {
            return default;
        }

        var key = new SubscriptionKey(source, topic);
        var table = Tables[key.Stripe];
        lock (table)
        {
            // A listener that a finalizer has brought back has lost its entries already.
            entry = SubscriptionTable.None;
            var found = table[key, id];
            if (found.Handle != listener.Handle || WeakHandles.TargetOf(found.Handle) != listener)
            {
                return default;
            }

            table.Remove(key, id);
            return found.Key.Hookup == Hookup.Sole
                ? Wiring.Disconnecting(source, found.Key, ((SoleListener)listener).SoleHandler)
                : DisconnectIfUnused(table, source, found.Key);
        }
    }

    /// <summary>Adds a source's subscribers to the list: those under one hookup, or all for <see cref="Hookup.None"/>.</summary>
    /// <remarks>Of more than <paramref name="most"/>, it takes the newest.</remarks>
    public static void Collect(object source, Topic topic, Hookup hookup, Pile<Subscriber> found, long most = long.MaxValue)
    {
        if (TryFindOnly(source, topic, hookup, out var only))
        {
            if (only.Listener is not null)
            {
                found.Add(only);
            }

            return;
        }

        var key = new SubscriptionKey(source, topic, hookup);
        var table = Tables[key.Stripe];
        lock (table)
        {
            table.Collect(source, key, found, most);
        }
    }

    /// <summary>A quicker <see cref="Collect"/> for the usual source, which has one subscriber or none.</summary>
    /// <returns>False if there may be more.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFindOnly(object source, Topic topic, Hookup hookup, out Subscriber only)
    {
        var key = new SubscriptionKey(source, topic, hookup);
        return Tables[key.Stripe].TryFindOnly(source, key, out only);
    }

    public static bool HasSubscriber(object source, Topic topic, Hookup hookup = Hookup.None)
    {
        if (TryFindOnly(source, topic, hookup, out var only))
        {
            return only.Listener is not null;
        }

        var key = new SubscriptionKey(source, topic, hookup);
        var table = Tables[key.Stripe];
        lock (table)
        {
            return table.Find(source, key) != SubscriptionTable.None;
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
        var key = new SubscriptionKey(source, Topic.Properties);
        var table = Tables[key.Stripe];
        lock (table)
        {
            return table[key, entry].Key.Hookup == Hookup.Sole ? ReplaceSole(table, source, key.With(Hookup.Bound), entry) : default;
        }
    }

    /// <summary>Returns the hookup that the source has, or is about to get.</summary>
    private static Hookup Share(
        SubscriptionTable table, object source, SubscriptionKey key, Hookup wanted, Listener listener, ref Wiring wiring)
    {
        int other = table.Find(source, key);
        if (other != SubscriptionTable.None)
        {
            if (table[key, other].Key.Hookup == Hookup.Sole)
            {
                wiring = ReplaceSole(table, source, key.With(wanted == Hookup.Sole ? Hookup.Bound : wanted), other);
            }

            return table[key, other].Key.Hookup;
        }

        if (table.Find(source, key.OfBoundHandler) != SubscriptionTable.None)
        {
            return Hookup.Bound;
        }

        wiring = Connect(table, source, key.With(wanted), wanted == Hookup.Sole ? ((SoleListener)listener).SoleHandler : null);
        return wanted;
    }

    private static Wiring ReplaceSole(SubscriptionTable table, object source, SubscriptionKey key, int entry)
    {
        table.ChangeHookup(key, entry, key.Hookup);
        var listener = WeakHandles.TargetOf(table[key, entry].Handle) as SoleListener;
        return Connect(table, source, key, listener?.SoleHandler);
    }

    private static Wiring Connect(SubscriptionTable table, object source, SubscriptionKey key, SoleHandler? sole)
    {
        // This entry outlives the listeners, so that the next one knows not to add a second handler.
        if (key.Hookup == Hookup.Bound)
        {
            table.Add(new SubscriptionEntry(key.OfBoundHandler, WeakHandles.Rent(source), Slot: 0));
        }

        return Wiring.Connecting(source, key, sole);
    }

    private static Wiring DisconnectIfUnused(SubscriptionTable table, object source, SubscriptionKey key)
    {
        if (key.Hookup == Hookup.None || table.Find(source, key) != SubscriptionTable.None)
        {
            return default;
        }

        if (key.Hookup == Hookup.Bound)
        {
            int handler = table.Find(source, key.OfBoundHandler);
            if (handler == SubscriptionTable.None)
            {
                return default;
            }

            int handle = table[key.OfBoundHandler, handler].Handle;
            table.Remove(key.OfBoundHandler, handler);
            WeakHandles.Return(handle);
        }

        return Wiring.Disconnecting(source, key, sole: null);
    }
}
