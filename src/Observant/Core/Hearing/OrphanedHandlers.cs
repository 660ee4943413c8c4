using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// The handlers that collected listeners left on their sources under <see cref="Hookup.Sole"/>. An event's accessors need
/// not be thread-safe, so the finalizer thread only notes them here. They come off when the source next raises its event or
/// joins such a listener, so they cannot pile up.
/// </summary>
internal static class OrphanedHandlers
{
    private static readonly ConditionalWeakTable<INotifyPropertyChanged, Delegate> Handlers = new();
    private static volatile bool s_everUsed;

    public static void Add(INotifyPropertyChanged item, PropertyChangedEventHandler handler)
    {
        s_everUsed = true;
        lock (Handlers)
        {
            Handlers.Add(item, Delegate.Combine(Take(item), handler));
        }
    }

    /// <summary>Unsubscribes one handler that has found its listener gone.</summary>
    public static void Remove(INotifyPropertyChanged item, PropertyChangedEventHandler handler)
    {
        item.PropertyChanged -= handler;
        lock (Handlers)
        {
            if (Delegate.Remove(Take(item), handler) is { } rest)
            {
                Handlers.Add(item, rest);
            }
        }
    }

    /// <summary>Unsubscribes every handler that is noted for an item.</summary>
    public static void RemoveFrom(INotifyPropertyChanged item)
    {
        if (!s_everUsed || !Handlers.TryGetValue(item, out var handlers))
        {
            return;
        }

        lock (Handlers)
        {
            handlers = Take(item);
        }

        foreach (var handler in handlers?.GetInvocationList() ?? [])
        {
            item.PropertyChanged -= (PropertyChangedEventHandler)handler;
        }
    }

    private static Delegate? Take(INotifyPropertyChanged item) =>
        Handlers.TryGetValue(item, out var handlers) && Handlers.Remove(item) ? handlers : null;
}
