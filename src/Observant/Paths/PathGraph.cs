using System.Collections.Specialized;
using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The objects that one owner's paths reach now. Each has one slot for each place in the paths, however many ways lead there.
/// A slot's state is its <see cref="Place"/>, or a <see cref="Branch"/> if paths go on from it.
/// </summary>
/// <remarks>
/// Any number of threads may be in here. The lock covers only the slots, and never a getter, an enumerator or an accessor, so
/// none waits for another. A value is retained before it is stored, and released after it was replaced. One thread may count
/// on a slot that another has not subscribed yet: that one raises the same dependents when it is done.
/// </remarks>
internal sealed partial class PathGraph(object owner, PathTree tree) : SourceSet<object>, IChore
{
    // Most classes have one root, which then needs no array.
    private readonly Held[] _laterRoots = tree.Roots.Length > 1 ? new Held[tree.Roots.Length - 1] : [];
    private Held _firstRoot;

    public object Owner => owner;

    public PathTree Tree => tree;

    /// <summary>Something other than a subscriber needs the paths, and so they are never let go.</summary>
    public bool IsPinned { get; set; }

    public bool IsObserved { get; set; }

    /// <summary>Starts or stops following every root, as is wanted now.</summary>
    public void Do()
    {
        for (int root = 0; root < tree.Roots.Length; root++)
        {
            Follow(root);
        }

        if (!IsPinned && !IsObserved)
        {
            lock (this)
            {
                ShrinkIfEmpty();
            }
        }
    }

    /// <summary>Moves the subscriptions to the current value of one root.</summary>
    public void Follow(int root)
    {
        ref var held = ref root == 0 ? ref _firstRoot : ref _laterRoots[root - 1];
        int ticket = held.TakeTicket();
        object? value = IsPinned || IsObserved ? ReadRoot(root) : null;
        Replace(ref held, ticket, value, tree.Roots[root], branch: null);
    }

    /// <summary>Reads every link again, for when any of them may have been changed in silence.</summary>
    public void FollowEveryLink()
    {
        Do();
        for (int slot = 0; slot < Capacity; slot++)
        {
            var edge = EdgeAt(slot);
            if (edge.State is Branch branch)
            {
                Fill(branch, edge.Source!);
            }
        }
    }

    public override void Hear(int slot, object source, EventArgs e, Wave wave)
    {
        var edge = EdgeAt(slot);
        if (edge.Source != source || edge.State is not { } state)
        {
            return;
        }

        var place = state as Place ?? ((Branch)state).Place;
        if (place.Topic == Topic.Properties && e is PropertyChangedEventArgs changed)
        {
            HearProperty(place, state as PropertyBranch, source, changed.PropertyName, wave);
        }
        else if (place.Topic == Topic.Items && e is NotifyCollectionChangedEventArgs edit)
        {
            wave.Add(owner, place.Nodes[0].Dependents);
            HearItems(state as ItemsBranch, source, edit);
        }
    }

    public override bool TryHearAlone(int slot, object source, EventArgs e, Wave wave)
    {
        var edge = EdgeAt(slot);
        if (edge.Source != source || edge.State is not Place place || e is not PropertyChangedEventArgs changed
            || place.DependentsOf(changed.PropertyName) is not { } dependents)
        {
            return false;
        }

        wave.RaiseAlone(owner, dependents);
        return true;
    }

    protected override object RoleOf(object state) => state as Place ?? ((Branch)state).Place;

    /// <summary>A getter that throws has no value to follow. Whoever reads the computed property gets the exception.</summary>
    private static object? ReadLink(PathNode node, object source)
    {
        try
        {
            return node.Read!(source);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    /// <inheritdoc cref="ReadLink"/>
    private object? ReadRoot(int root)
    {
        try
        {
            return tree.ReadRoot(owner, root);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    private void HearProperty(Place place, PropertyBranch? branch, object source, string? name, Wave wave)
    {
        var nodes = place.Nodes;
        for (int index = 0; index < nodes.Length; index++)
        {
            if (name == nodes[index].Name || string.IsNullOrEmpty(name))
            {
                wave.Add(owner, nodes[index].Dependents);
                if (index < place.BranchCount)
                {
                    FollowProperty(branch!, index, source);
                }
            }
        }
    }

    private void HearItems(ItemsBranch? branch, object source, NotifyCollectionChangedEventArgs e)
    {
        if (branch is null)
        {
            return;
        }

        int? count = UntypedCollections.CountOf(source);
        bool isApplied = e is RangeResetEventArgs range ? TryApply(branch, range, count) : TryApply(branch, e, count);
        if (!isApplied)
        {
            ReadItems(branch, source);
        }
    }

    private bool TryApply(ItemsBranch branch, RangeResetEventArgs range, int? countNow)
    {
        int? count = countNow - range.Growth;
        bool isApplied = range.Steps.Length <= RangeResetEventArgs.MostStepsForArray;
        for (int index = 0; isApplied && index < range.Steps.Length; index++)
        {
            var step = range.Steps[index];
            count += (step.NewItems?.Count ?? 0) - (step.OldItems?.Count ?? 0);
            isApplied = TryApply(branch, step, count);
        }

        return isApplied;
    }

    private bool TryApply(ItemsBranch branch, NotifyCollectionChangedEventArgs e, int? countAfter)
    {
        if (e.Action == NotifyCollectionChangedAction.Reset)
        {
            return false;
        }

        var places = branch.Place.Nodes[0].Next;
        RetainAll(e.NewItems, places);
        bool isApplied;
        lock (this)
        {
            isApplied = branch.TryApply(e, countAfter);
        }

        ReleaseAll(isApplied ? e.OldItems : e.NewItems, places);
        return isApplied;
    }

    private void Fill(Branch branch, object source)
    {
        if (branch is ItemsBranch items)
        {
            ReadItems(items, source);
            return;
        }

        for (int index = 0; index < branch.Place.BranchCount; index++)
        {
            FollowProperty((PropertyBranch)branch, index, source);
        }
    }

    private void FollowProperty(PropertyBranch branch, int index, object source)
    {
        var node = branch.Place.Nodes[index];
        int ticket = branch.Values[index].TakeTicket();
        Replace(ref branch.Values[index], ticket, ReadLink(node, source), node.Next, branch);
    }

    private void ReadItems(ItemsBranch branch, object source)
    {
        var places = branch.Place.Nodes[0].Next;
        int ticket = branch.TakeTicket();
        object?[]? items = ItemsBranch.Read(source);
        RetainAll(items, places);
        object?[] lost;
        lock (this)
        {
            lost = branch.Store(ticket, items);
        }

        ReleaseAll(lost, places);
    }

    private void Replace(ref Held held, int ticket, object? value, Place[] places, Branch? branch)
    {
        if (held.Value == value && Confirm(ref held, ticket, value))
        {
            return;
        }

        Retain(value, places);
        object? lost;
        lock (this)
        {
            lost = branch is { IsClosed: true } ? value : held.Store(ticket, value);
        }

        Release(lost, places);
    }

    private bool Confirm(ref Held held, int ticket, object? value)
    {
        lock (this)
        {
            if (held.Value != value)
            {
                return false;
            }

            held.Store(ticket, value);
            return true;
        }
    }
}
