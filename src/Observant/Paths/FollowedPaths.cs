using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: one object's subscriptions to what its paths reach. The default follows nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct FollowedPaths
{
    private PathGraph? _graph;

    /// <summary>Whether <see cref="Start"/> has been called.</summary>
    public readonly bool IsStarted => _graph is { IsPinned: true };

    /// <summary>Follows the paths from now on, whether or not the object has a subscriber.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="tree">The paths of its class.</param>
    public void Start(object owner, PathTree tree)
    {
        var graph = GraphFor(owner, tree);
        graph.IsPinned = true;
        Chores.Current.Do(graph);
    }

    /// <summary>Adds a handler to the object's event. The paths are followed from the first.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="tree">The paths of its class.</param>
    /// <param name="handlers">The event's field.</param>
    /// <param name="handler">The handler.</param>
    public void Subscribe(
        object owner, PathTree tree, ref PropertyChangedEventHandler? handlers, PropertyChangedEventHandler? handler)
    {
        var graph = GraphFor(owner, tree);
        lock (graph)
        {
            handlers += handler;
            graph.IsObserved = handlers is not null;
        }

        // Later subscribers look at the roots again too, in case a constructor has since written past a setter.
        Chores.Current.Do(graph);
    }

    /// <summary>
    /// Removes a handler from the object's event. The paths are let go with the last, unless they were started.
    /// </summary>
    /// <param name="owner">The object.</param>
    /// <param name="handlers">The event's field.</param>
    /// <param name="handler">The handler.</param>
    public void Unsubscribe(object owner, ref PropertyChangedEventHandler? handlers, PropertyChangedEventHandler? handler)
    {
        if (GraphOf(owner) is not { } graph)
        {
            return;
        }

        bool wasLast;
        lock (graph)
        {
            handlers -= handler;
            wasLast = graph.IsObserved && handlers is null;
            graph.IsObserved = handlers is not null;
        }

        if (wasLast && !graph.IsPinned)
        {
            Chores.Current.Do(graph);
        }
    }

    /// <summary>Moves the subscriptions to the value that a root has just been given.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="root">The root's index in the tree.</param>
    public void Follow(object owner, int root)
    {
        // Hot reload can add a root, and does not make the tree again.
        if (GraphOf(owner) is { } graph && root < graph.Tree.Roots.Length)
        {
            graph.Follow(root);
        }
    }

    /// <summary>Reads every link of every path again.</summary>
    /// <param name="owner">The object.</param>
    public void FollowAll(object owner) => GraphOf(owner)?.FollowEveryLink();

    private PathGraph GraphFor(object owner, PathTree tree) =>
        GraphOf(owner) ?? Interlocked.CompareExchange(ref _graph, new PathGraph(owner, tree), null) ?? _graph;

    private PathGraph? GraphOf(object owner) =>
        _graph is not { } graph || (graph.Owner == owner && graph.Tree.Original == graph.Tree) ? _graph : Adopt(owner, graph);

    // A shallow copy has its source's graph, and must not act on it. A deep copy has one that no source knows of.
    private PathGraph Adopt(object owner, PathGraph copied)
    {
        var graph = new PathGraph(owner, copied.Tree.Original) { IsPinned = copied.IsPinned, IsObserved = copied.IsObserved };
        _graph = graph;
        Chores.Current.Do(graph);
        return graph;
    }
}
