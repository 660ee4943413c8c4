namespace Observant;

/// <summary>
/// Hears any number of sources, each under a slot number of its own choosing. It holds its sources, and they do not hold
/// it: all that leads here is an entry of <see cref="Subscriptions"/>, through a weak handle.
/// </summary>
internal abstract class Listener
{
    private int _handle;

    public int Handle => _handle != 0 ? _handle : _handle = WeakHandles.Rent(this);

    /// <summary>
    /// The source in a slot, or null unless the slot is subscribed through this entry. Any thread may ask, with no lock.
    /// </summary>
    public abstract object? SourceAt(int slot, int entry);

    /// <summary>
    /// Takes a change in. Every listener does so before any handler runs, so whatever is to be raised is left with the wave.
    /// The slot may have been given to another source since the event began.
    /// </summary>
    public abstract void Hear(int slot, object source, EventArgs e, Wave wave);

    /// <summary>
    /// A shortcut for the only listener to a change that nothing else set off: it takes the change in and raises what follows.
    /// </summary>
    /// <returns>False if it has done nothing, and is to <see cref="Hear"/> the change.</returns>
    public virtual bool TryHearAlone(int slot, object source, EventArgs e, Wave wave) => false;
}

/// <summary>A listener's slot for one source.</summary>
internal readonly record struct Subscriber(Listener Listener, int Slot);
