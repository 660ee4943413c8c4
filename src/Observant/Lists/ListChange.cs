using System.Collections;
using System.Collections.Specialized;
using static System.Collections.Specialized.NotifyCollectionChangedAction;

namespace Observant;

/// <summary>One change to a list, as a value: event args are made from it only for someone who listens.</summary>
internal readonly struct ListChange<T>(NotifyCollectionChangedAction action, T item, int index, T oldItem, int oldIndex)
{
    public static ListChange<T> Everything => new(Reset, default!, -1, default!, -1);

    public NotifyCollectionChangedAction Action => action;

    public bool AffectsCount => action is Add or Remove or Reset;

    /// <summary>What a Reset stands for, where that is known. It is enumerated only if one of Observant's listeners asks.</summary>
    public IEnumerable<NotifyCollectionChangedEventArgs>? Steps { get; private init; }

    public static ListChange<T> Added(T item, int index) => new(Add, item, index, default!, -1);

    public static ListChange<T> Removed(T item, int index) => new(Remove, item, index, default!, -1);

    public static ListChange<T> Replaced(T oldItem, T item, int index) => new(Replace, item, index, oldItem, index);

    public static ListChange<T> Moved(T item, int oldIndex, int index) => new(Move, item, index, default!, oldIndex);

    /// <summary>A Reset that stands for one range of items that came or went.</summary>
    public static ListChange<T> Range(NotifyCollectionChangedAction action, T[] items, int index) =>
        Everything with { Steps = [new NotifyCollectionChangedEventArgs(action, (IList)items, index)] };

    /// <summary>A Reset that stands for these changes, none of which may be a Reset of unknown content.</summary>
    public static ListChange<T> Batch(IEnumerable<ListChange<T>> changes) =>
        Everything with { Steps = changes.SelectMany(change => change.Steps ?? [change.ToPlainEventArgs()]) };

    public NotifyCollectionChangedEventArgs ToEventArgs(object list) =>
        Steps is null ? ToPlainEventArgs() : new RangeResetEventArgs(list, Steps);

    private NotifyCollectionChangedEventArgs ToPlainEventArgs() => action switch
    {
        Add or Remove => new(action, (object?)item, index),
        Replace => new(action, (object?)item, (object?)oldItem, index),
        Move => new(action, (object?)item, index, oldIndex),
        _ => ListSubscribers.Reset,
    };
}
