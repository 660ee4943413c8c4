using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>
/// An immutable set of a list's handlers. Unlike a multicast delegate, it calls every handler even if one throws: a
/// subscriber that missed a single event would disagree with the list for good.
/// </summary>
internal sealed class ListSubscribers(NotifyCollectionChangedEventHandler[] collection, PropertyChangedEventHandler[] property)
{
    public static readonly ListSubscribers None = new([], []);
    public static readonly PropertyChangedEventArgs CountChanged = new("Count");
    public static readonly PropertyChangedEventArgs IndexerChanged = new("Item[]");
    public static readonly NotifyCollectionChangedEventArgs Reset = new(NotifyCollectionChangedAction.Reset);

    /// <summary>Shared by the many lists that only Observant listens to.</summary>
    private static ListSubscribers? s_onlyOurs;

    public NotifyCollectionChangedEventHandler[] CollectionHandlers => collection;

    public int HandlerCount => collection.Length + property.Length;

    /// <summary>Takes no lock: a view subscribes under its own, which a writer that holds the list's may be waiting for.</summary>
    public static void Change(ref ListSubscribers subscribers, Func<ListSubscribers, ListSubscribers> change)
    {
        ListSubscribers seen;
        do
        {
            seen = Volatile.Read(ref subscribers);
        }
        while (Interlocked.CompareExchange(ref subscribers, change(seen), seen) != seen);
    }

    public ListSubscribers With(NotifyCollectionChangedEventHandler? handler)
    {
        if (handler is null)
        {
            return this;
        }

        bool isOnlyOurs = collection.Length == 0 && property.Length == 0 && SourceHandlers.IsStatic(handler);
        return isOnlyOurs ? s_onlyOurs ??= new([handler], []) : new([.. collection, handler], property);
    }

    public ListSubscribers With(PropertyChangedEventHandler? handler) =>
        handler is null ? this : new(collection, [.. property, handler]);

    public ListSubscribers Without(NotifyCollectionChangedEventHandler? handler) => new(Remove(collection, handler), property);

    public ListSubscribers Without(PropertyChangedEventHandler? handler) => new(collection, Remove(property, handler));

    /// <summary>Raises what <c>ObservableCollection</c> raises for one change, in the same order.</summary>
    public void Raise<T>(object sender, in ListChange<T> change, ref FirstFailure failure)
    {
        var running = default(RunningEvent);
        Raise(sender, change, ref running, ref failure);
    }

    public void Raise<T>(object sender, in ListChange<T> change, ref RunningEvent running, ref FirstFailure failure)
    {
        if (change.AffectsCount)
        {
            Raise(sender, CountChanged, ref failure);
        }

        Raise(sender, IndexerChanged, ref failure);
        if (collection.Length > 0)
        {
            running.Raise(collection, sender, change.ToEventArgs(sender), ref failure);
        }
    }

    private void Raise(object sender, PropertyChangedEventArgs e, ref FirstFailure failure)
    {
        foreach (var handler in property)
        {
            try
            {
                handler(sender, e);
            }
            catch (Exception exception)
            {
                failure.Add(exception);
            }
        }
    }

    private static THandler[] Remove<THandler>(THandler[] handlers, THandler? handler)
        where THandler : Delegate
    {
        int index = Array.LastIndexOf(handlers, handler!);
        return index < 0 ? handlers : [.. handlers.Take(index), .. handlers.Skip(index + 1)];
    }
}
