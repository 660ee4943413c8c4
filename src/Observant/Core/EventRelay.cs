using System.Runtime.ExceptionServices;

namespace Observant;

/// <summary>
/// The one real handler on a source's event, shared by all weak subscriptions to it. Sharing is what lets a new
/// subscription sweep out dead ones, so that they do not pile up on a source that never raises.
/// </summary>
internal abstract class EventRelay
{
    // Slots below _count are never rewritten: a sweep makes a new array, so delivery needs no lock and no copy.
    private WeakSubscription[] _subscriptions = [];
    private int _count;
    private int _disposed;
    private bool _connected;
    private bool _connecting;

    public void Add(WeakSubscription subscription)
    {
        lock (this)
        {
            if (_count == _subscriptions.Length)
            {
                Sweep(spare: 1);
            }

            _subscriptions[_count++] = subscription;
        }

        SettleConnection();
    }

    public void NoteDisposed()
    {
        lock (this)
        {
            if (++_disposed * 2 <= _count)
            {
                return;
            }

            Sweep(spare: 0);
        }

        SettleConnection();
    }

    protected abstract void Connect();

    protected abstract void Disconnect();

    protected abstract void Deliver(IWeakListener listener, EventArgs e);

    protected void OnRaised(object? sender, EventArgs e)
    {
        WeakSubscription[] subscriptions;
        int count;
        lock (this)
        {
            (subscriptions, count) = (_subscriptions, _count);
        }

        int dead = 0;
        ExceptionDispatchInfo? failure = null;
        for (int i = 0; i < count; i++)
        {
            if (subscriptions[i].Listener is not { } listener)
            {
                dead++;
                continue;
            }

            // Listeners keep state from events, so one owner's throwing handler must not cost another the event.
            try
            {
                Deliver(listener, e);
            }
            catch (Exception exception) when (i < count - 1 || failure is not null)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }

        if (dead * 2 > count)
        {
            lock (this)
            {
                Sweep(spare: 0);
            }

            SettleConnection();
        }

        failure?.Throw();
    }

    private void Sweep(int spare)
    {
        int alive = 0;
        for (int i = 0; i < _count; i++)
        {
            alive += _subscriptions[i].Listener is null ? 0 : 1;
        }

        var kept = new WeakSubscription[(alive * 2) + spare];
        int next = 0;
        for (int i = 0; i < _count; i++)
        {
            if (_subscriptions[i].Listener is not null)
            {
                kept[next++] = _subscriptions[i];
            }
        }

        (_subscriptions, _count, _disposed) = (kept, next, 0);
    }

    // The source's accessors are foreign code that may take a lock of its own, so they run outside ours.
    private void SettleConnection()
    {
        while (true)
        {
            bool wanted;
            lock (this)
            {
                wanted = _count > 0;
                if (_connecting || wanted == _connected)
                {
                    return;
                }

                _connecting = true;
            }

            try
            {
                if (wanted)
                {
                    Connect();
                }
                else
                {
                    Disconnect();
                }

                _connected = wanted;
            }
            finally
            {
                Volatile.Write(ref _connecting, false);
            }
        }
    }
}
