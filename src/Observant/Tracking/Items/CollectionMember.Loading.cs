using System.Collections.Specialized;
using Observant.CompilerServices;

namespace Observant;

// Changes of the collection that are no edits, and so go into its original too.
internal partial class CollectionMember<T>
{
    private bool IsLoading => Tracker.IsLoading || AmbientLoad.IsActive;

    public override void LoadUnheardItems(GraphUpdate update)
    {
        if (!_isRestoring)
        {
            SetItems(ItemMirror<T>.Read(Current), update, isLoad: true);
            Refresh(update);
        }
    }

    protected override void ShowItems(object? items, GraphUpdate update) => SetItems(Baseline<T>.ToArray(items!), update);

    private void Load(NotifyCollectionChangedEventArgs e, bool wasUnchanged, GraphUpdate update)
    {
        T[] removed = [.. e.OldItems?.Cast<T>() ?? []];
        T[] added = [.. e.NewItems?.Cast<T>() ?? []];
        int to = !_items.IsOrdered ? _items.Count - added.Length : added.Length == 0 ? e.OldStartingIndex : e.NewStartingIndex;
        int from = removed.Length == 0 || !_items.IsOrdered ? to : e.OldStartingIndex;
        Load(new LoadedItems<T>(to, removed, added, _items.Items) { RemovedAt = from }, wasUnchanged, update);
    }

    /// <summary>Follows a step that the mirror and the links have just taken.</summary>
    private void Load(LoadedItems<T> step, bool wasUnchanged, GraphUpdate update)
    {
        if (step.Removed.Length + step.Added.Length == 0)
        {
            return;
        }

        _items.Load(step, wasUnchanged);
        Tracker.Mark(TrackedAnswer.OriginalValue, Name);
        foreach (var graph in SavedGraph.Of(Tracker).Where(static graph => graph.Scope is null))
        {
            ref var saved = ref graph[Tracker][Tracker.IndexOf(this)];
            var items = Baseline<T>.From(saved.Items!);
            items.Merge(step);
            saved = saved with { Items = items };
        }

        if (HoldsChildren)
        {
            RebaseLinks(step.Removed, wasUnchanged);
            RebaseLinks(step.Added, wasUnchanged);
            LoadScope.Admit(Tracker, step.Added.Select(LinkTo).OfType<Link>(), update);
        }
    }

    private void RebaseLinks(T[] items, bool isUnchanged)
    {
        foreach (var item in items)
        {
            if (LinkTo(item) is not { } link)
            {
                continue;
            }

            if (isUnchanged ? link.IsHeld : _items.OriginalHas(item))
            {
                link.MakeOriginal();
            }
            else if (!link.IsHeld)
            {
                Remove(link.Slot);
            }
        }
    }
}
