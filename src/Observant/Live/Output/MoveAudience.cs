using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// A view's subscribers, by how they hear that an item has changed place. WPF keeps its selection only through a Move,
/// and Avalonia's DataGrid ignores one, so those that are not known to follow it get a Remove and then an Add.
/// </summary>
internal sealed class MoveAudience
{
    private readonly NotifyCollectionChangedEventHandler[] _takeMoves;
    private readonly ListSubscribers _takePairs;

    public MoveAudience(ListSubscribers all, bool anyTakesMoves = true)
    {
        All = all;
        _takeMoves = anyTakesMoves ? Array.FindAll(all.CollectionHandlers, TakesMoves) : [];
        _takePairs = _takeMoves.Aggregate(all, static (rest, handler) => rest.Without(handler));
    }

    public ListSubscribers All { get; }

    public bool NeedsPairs => _takePairs.CollectionHandlers.Length > 0;

    public static bool IsOwn(Delegate handler) => handler.Target?.GetType().Assembly == typeof(MoveAudience).Assembly;

    /// <summary>Raises the first half of a move.</summary>
    public void RaiseRemoval<T>(object sender, in PendingChange<T> move, ref FirstFailure failure) =>
        _takePairs.Raise(sender, ListChange<T>.Removed(move.Item, move.OldIndex), ref failure);

    /// <summary>Raises the second half. Whoever has subscribed since the first never saw the item in its old place.</summary>
    public void RaiseArrival<T>(object sender, in PendingChange<T> move, ListSubscribers now, ref FirstFailure failure)
    {
        var takeMoves = now == All ? _takeMoves : [.. _takeMoves.Intersect(now.CollectionHandlers)];
        var takePairs = now == All ? _takePairs : takeMoves.Aggregate(now, static (rest, handler) => rest.Without(handler));
        if (takeMoves.Length > 0)
        {
            var moved = ListChange<T>.Moved(move.Item, move.OldIndex, move.Index);
            default(RunningEvent).Raise(takeMoves, sender, moved.ToEventArgs(sender), ref failure);
        }

        takePairs.Raise(sender, ListChange<T>.Added(move.Item, move.Index), ref failure);
    }

    private static bool TakesMoves(Delegate handler) => IsOwn(handler) || UiFrameworks.IsWpfView(handler.Target);
}
