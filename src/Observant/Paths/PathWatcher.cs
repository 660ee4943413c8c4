using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: follows the paths that one object's computed properties read, and raises them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PathWatcher : IWeakListener
{
    [ThreadStatic]
    private static Queue<PathWatcher>? t_starting;

    private readonly PathStep[][] _roots;
    private readonly object?[] _rootValues;
    private readonly Func<int, object?> _readRoot;
    private readonly Action<int> _raise;
    private readonly WatchedGraph _graph;

    private bool _busy;
    private Queue<Work>? _waiting;

    /// <summary>Makes a watcher that follows nothing until it is told to.</summary>
    /// <param name="roots">For each member of the owner at which paths start, what is read from its value.</param>
    /// <param name="readRoot">Reads such a member.</param>
    /// <param name="raise">A method of the owner that raises a dependent.</param>
    public PathWatcher(PathStep[][] roots, Func<int, object?> readRoot, Action<int> raise)
    {
        _roots = roots;
        _rootValues = new object?[roots.Length];
        _readRoot = readRoot;
        _raise = raise;
        _graph = new WatchedGraph(new WeakReference<IWeakListener>(this));
    }

    /// <summary>Moves the subscriptions to the current value of one root.</summary>
    /// <param name="root">The root's index.</param>
    public void Follow(int root) => Run(new Work(root, null, null));

    /// <summary>Moves the subscriptions to the current value of every root.</summary>
    public void FollowAll()
    {
        // Subscribing to a child starts the child's own watcher, and so on along a chain of any length. So a watcher
        // that is started from inside another's start waits its turn.
        var starting = t_starting ??= new();
        starting.Enqueue(this);
        if (starting.Count > 1)
        {
            return;
        }

        try
        {
            for (; starting.Count > 0; starting.Dequeue())
            {
                var watcher = starting.Peek();
                for (int root = 0; root < watcher._roots.Length; root++)
                {
                    watcher.Follow(root);
                }
            }
        }
        finally
        {
            starting.Clear();
        }
    }

    void IWeakListener.OnPropertyChanged(object source, PropertyChangedEventArgs e) => Run(new Work(0, source, e));

    void IWeakListener.OnCollectionChanged(object source, NotifyCollectionChangedEventArgs e) => Run(new Work(0, source, e));

    // Updating the graph calls getters and enumerators, which may take locks or raise events of their own. So nobody
    // waits for it: work that arrives meanwhile, from any thread, is left to the caller who is already inside.
    private void Run(Work work)
    {
        lock (_graph)
        {
            if (_busy)
            {
                (_waiting ??= new()).Enqueue(work);
                return;
            }

            _busy = true;
        }

        object? source = work.Source;
        int[] dependents = [];
        try
        {
            do
            {
                Apply(work, ref dependents);
            }
            while (TryTakeWaiting(out work));
        }
        catch
        {
            Volatile.Write(ref _busy, false);
            throw;
        }

        NotificationWave.Raise(source, _raise, dependents);
    }

    private bool TryTakeWaiting(out Work work)
    {
        lock (_graph)
        {
            _busy = _waiting is { Count: > 0 };
            work = _busy ? _waiting!.Dequeue() : default;
            return _busy;
        }
    }

    private void Apply(Work work, ref int[] dependents)
    {
        switch (work.Args)
        {
            case PropertyChangedEventArgs e:
                _graph.OnPropertyChanged(work.Source!, e.PropertyName, ref dependents);
                break;
            case NotifyCollectionChangedEventArgs e:
                _graph.OnCollectionChanged(work.Source!, e, ref dependents);
                break;
            default:
                _graph.Move(ref _rootValues[work.Root], WatchedGraph.ReadOrNull(_readRoot, work.Root), _roots[work.Root]);
                break;
        }
    }

    private readonly record struct Work(int Root, object? Source, EventArgs? Args);
}
