using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// The objects that one owner's paths reach now. Each is subscribed to once, however many paths lead to it, so one
/// event raises a dependent at most once.
/// </summary>
internal sealed class WatchedGraph(WeakReference<IWeakListener> listener)
{
    private readonly Dictionary<object, Node> _nodes = new(ReferenceComparer.Instance);

    /// <summary>A getter that throws has no value to follow. Whoever reads the computed property gets the exception.</summary>
    public static object? ReadOrNull<T>(Func<T, object?> read, T from)
    {
        try
        {
            return read(from);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    public void Move(ref object? held, object? value, PathStep[] steps)
    {
        object? old = held;
        if (!ReferenceEquals(old, value))
        {
            held = value;
            Retain(value, steps);
            Release(old, steps);
        }
    }

    public void OnPropertyChanged(object source, string? name, ref int[] dependents)
    {
        for (var visit = FirstVisit(source); visit is not null; visit = visit.Next)
        {
            for (int i = 0; i < visit.Steps.Length && visit.Count > 0; i++)
            {
                var step = visit.Steps[i];
                if (step.Name is not null && (string.IsNullOrEmpty(name) || name == step.Name))
                {
                    dependents = Union(dependents, step.Dependents);
                    if (step.Read is not null)
                    {
                        Move(ref visit.Held[i], ReadOrNull(step.Read, source), step.Next);
                    }
                }
            }
        }
    }

    public void OnCollectionChanged(object source, NotifyCollectionChangedEventArgs e, ref int[] dependents)
    {
        for (var visit = FirstVisit(source); visit is not null; visit = visit.Next)
        {
            for (int i = 0; i < visit.Steps.Length && visit.Count > 0; i++)
            {
                var step = visit.Steps[i];
                if (step.Name is null)
                {
                    dependents = Union(dependents, step.Dependents);
                    if (step.Next.Length > 0)
                    {
                        ((WatchedItems)visit.Held[i]!).Apply(e);
                    }
                }
            }
        }
    }

    public void Retain(object? source, PathStep[] steps)
    {
        if (source is null)
        {
            return;
        }

        if (!_nodes.TryGetValue(source, out var node))
        {
            _nodes.Add(source, node = new Node());
        }

        if (node.Find(steps) is { } known)
        {
            known.Count++;
            return;
        }

        var visit = node.First = new Visit(steps, node.First);
        for (int i = 0; i < steps.Length; i++)
        {
            var step = steps[i];
            if (step.Name is not null && source is INotifyPropertyChanged notifying)
            {
                node.Properties ??= WeakSubscription.ToProperties(notifying, listener);
            }
            else if (step.Name is null && source is INotifyCollectionChanged collection)
            {
                node.Collection ??= WeakSubscription.ToCollection(collection, listener);
            }

            if (step.Read is not null)
            {
                Move(ref visit.Held[i], ReadOrNull(step.Read, source), step.Next);
            }
            else if (step.Next.Length > 0)
            {
                visit.Held[i] = new WatchedItems(this, source, step.Next);
            }
        }
    }

    public void Release(object? source, PathStep[] steps)
    {
        if (source is null || !_nodes.TryGetValue(source, out var node) || node.Find(steps) is not { } visit || --visit.Count > 0)
        {
            return;
        }

        node.Unlink(visit);
        if (node.First is null)
        {
            _nodes.Remove(source);
            node.Properties?.Dispose();
            node.Collection?.Dispose();
        }

        for (int i = 0; i < visit.Held.Length; i++)
        {
            if (steps[i].Name is null)
            {
                ((WatchedItems?)visit.Held[i])?.ReleaseAll();
            }
            else
            {
                Release(visit.Held[i], steps[i].Next);
            }
        }
    }

    private static int[] Union(int[] first, int[] second) =>
        first.Length == 0 ? second : [.. first.Union(second).OrderBy(dependent => dependent)];

    private Visit? FirstVisit(object source) => _nodes.TryGetValue(source, out var node) ? node.First : null;

    private sealed class Node
    {
        public Visit? First;
        public WeakSubscription? Properties;
        public WeakSubscription? Collection;

        public Visit? Find(PathStep[] steps)
        {
            var visit = First;
            while (visit is not null && visit.Steps != steps)
            {
                visit = visit.Next;
            }

            return visit;
        }

        // The visit keeps its Next, because a loop over the visits may be standing on it.
        public void Unlink(Visit visit)
        {
            ref Visit? link = ref First;
            while (link != visit)
            {
                link = ref link!.Next;
            }

            link = visit.Next;
        }
    }

    /// <summary>An object's presence at one place in the paths, counted, with what each step holds from it.</summary>
    private sealed class Visit(PathStep[] steps, Visit? next)
    {
        public readonly PathStep[] Steps = steps;
        public readonly object?[] Held = Array.Exists(steps, step => step.Next.Length > 0) ? new object?[steps.Length] : [];
        public Visit? Next = next;
        public int Count = 1;
    }
}
