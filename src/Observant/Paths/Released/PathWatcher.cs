using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For code that version 1.0 generated: follows the paths that one object's computed properties read, and raises them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PathWatcher
{
    private readonly PathGraph _graph;

    /// <summary>Makes a watcher that follows nothing until it is told to.</summary>
    /// <param name="roots">For each member of the owner at which paths start, what is read from its value.</param>
    /// <param name="readRoot">Reads such a member.</param>
    /// <param name="raise">A method of the owner that raises a dependent.</param>
    public PathWatcher(PathStep[][] roots, Func<int, object?> readRoot, Action<int> raise)
    {
        (ReadRoot, Raise) = (readRoot, raise);
        _graph = new PathGraph(this, NumberedPaths.TreeOf(roots)) { IsPinned = true };
    }

    internal Func<int, object?> ReadRoot { get; }

    internal Action<int> Raise { get; }

    /// <summary>Moves the subscriptions to the current value of one root.</summary>
    /// <param name="root">The root's index.</param>
    public void Follow(int root) => _graph.Follow(root);

    /// <summary>Moves the subscriptions to the current value of every root.</summary>
    public void FollowAll() => Chores.Current.Do(_graph);
}
