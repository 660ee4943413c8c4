using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>A listener with so many sources that a bound handler for each would be most of its cost.</summary>
internal abstract class SoleListener : Listener
{
    protected SoleListener() => SoleHandler = new SoleHandler(this);

    /// <summary>The handler that this listener lends to sources under <see cref="Hookup.Sole"/>.</summary>
    public SoleHandler SoleHandler { get; }

    /// <summary>
    /// One of the sources raised its event as some other object, so any of them may have changed. The listener is to give
    /// each a bound handler.
    /// </summary>
    public abstract void OnUnknownSender();
}

/// <summary>
/// One handler for all the sources that have no other listener. It takes the event's sender for the source until that
/// proves wrong. It is all that those sources hold on to, and leads to neither the listener nor each other.
/// </summary>
internal sealed class SoleHandler
{
    // A cloner that reaches this from a source would copy a WeakReference, whose handle is then freed twice.
    private readonly int _listener;
    private readonly PropertyChangedEventHandler _handler;
    private readonly int[] _recentlyLeft = new int[16];
    private int _leftCount;

    public SoleHandler(SoleListener listener) => (_listener, _handler) = (listener.Handle, OnPropertyChanged);

    public void Set(object source, bool isOn)
    {
        if (!isOn)
        {
            _recentlyLeft[_leftCount++ & (_recentlyLeft.Length - 1)] = RuntimeHelpers.GetHashCode(source);
        }

        SourceHandlers.Set((INotifyPropertyChanged)source, _handler, isOn);
    }

    /// <summary>For the listener's finalizer: this handler may still be on the source.</summary>
    public void Abandon(object source) => OrphanedHandlers.Add((INotifyPropertyChanged)source, _handler);

    private void OnPropertyChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (WeakHandles.TargetOf(_listener) is not SoleListener listener || listener.SoleHandler != this)
        {
            if (sender is INotifyPropertyChanged source)
            {
                OrphanedHandlers.Remove(source, _handler);
            }

            return;
        }

        if (sender is not null && Wave.Current.Deliver(sender, Topic.Properties, Hookup.None, e, listener))
        {
            return;
        }

        // An earlier handler of this very event may have taken the source away from the listener.
        if (sender is not null && _recentlyLeft.Contains(RuntimeHelpers.GetHashCode(sender)))
        {
            Wave.Current.Deliver(sender, Topic.Properties, Hookup.None, e);
        }
        else
        {
            listener.OnUnknownSender();
        }
    }
}
