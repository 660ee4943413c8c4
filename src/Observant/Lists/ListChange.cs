using System.Collections.Specialized;
using static System.Collections.Specialized.NotifyCollectionChangedAction;

namespace Observant;

/// <summary>One change to a list, as a value: event args are made from it only for someone who listens.</summary>
internal readonly struct ListChange<T>(NotifyCollectionChangedAction action, T item, int index, T oldItem, int oldIndex)
{
    public static ListChange<T> Everything => new(Reset, default!, -1, default!, -1);

    public bool AffectsCount => action is Add or Remove or Reset;

    public static ListChange<T> Added(T item, int index) => new(Add, item, index, default!, -1);

    public static ListChange<T> Removed(T item, int index) => new(Remove, item, index, default!, -1);

    public static ListChange<T> Replaced(T oldItem, T item, int index) => new(Replace, item, index, oldItem, index);

    public static ListChange<T> Moved(T item, int oldIndex, int index) => new(Move, item, index, default!, oldIndex);

    public NotifyCollectionChangedEventArgs ToEventArgs() => action switch
    {
        Add or Remove => new(action, (object?)item, index),
        Replace => new(action, (object?)item, (object?)oldItem, index),
        Move => new(action, (object?)item, index, oldIndex),
        _ => ListSubscribers.Reset,
    };
}
