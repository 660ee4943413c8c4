using System.Collections;

namespace Observant;

// Counts the ways that lead to each object: the first subscribes to it, and the last lets it go.
internal sealed partial class PathGraph
{
    private void RetainAll(IList? items, Place[] places)
    {
        if (items is { Count: > 1 })
        {
            lock (this)
            {
                Expect(Find(items[0] ?? this, places[0]) == None ? items.Count : 0);
            }
        }

        for (int index = 0; index < items?.Count; index++)
        {
            Retain(items[index], places);
        }
    }

    private void ReleaseAll(IList? items, Place[] places)
    {
        for (int index = 0; index < items?.Count; index++)
        {
            Release(items[index], places);
        }
    }

    // These two recurse along a path, whose length the generator limits, and never from one owner to the next.
    private void Retain(object? source, Place[] places)
    {
        foreach (var place in source is null ? [] : places)
        {
            var hookup = place.HookupFor(source!);
            if (hookup == Hookup.None && place.BranchCount == 0)
            {
                continue;
            }

            var branch = Count(source!, place, hookup, out var wiring);
            wiring.Apply();
            if (branch is not null)
            {
                Fill(branch, source!);
            }
        }
    }

    private void Release(object? source, Place[] places)
    {
        foreach (var place in source is null ? [] : places)
        {
            var branch = Discount(source!, place, out var wiring);
            wiring.Apply();
            if (branch is not null)
            {
                Empty(branch);
            }
        }
    }

    /// <returns>The branch of a slot that is new, which is to be filled.</returns>
    private Branch? Count(object source, Place place, Hookup hookup, out Wiring wiring)
    {
        lock (this)
        {
            wiring = default;
            Branch? branch = null;
            int slot = Find(source, place);
            if (slot == None)
            {
                branch = place.NewBranch();
                slot = Add(source, branch ?? (object)place);
                wiring = hookup == Hookup.None ? default : Subscribe(slot, place.Topic, hookup);
            }

            this[slot].Count++;
            return branch;
        }
    }

    /// <returns>The branch of a slot that is gone, which is to be emptied.</returns>
    private Branch? Discount(object source, Place place, out Wiring wiring)
    {
        lock (this)
        {
            wiring = default;
            int slot = Find(source, place);
            if (slot == None || --this[slot].Count > 0)
            {
                return null;
            }

            var branch = this[slot].State as Branch;
            branch?.IsClosed = true;
            wiring = Unsubscribe(slot, place.Topic);
            Remove(slot);
            return branch;
        }
    }

    // Nothing is stored in a closed branch, so it can be read with no lock.
    private void Empty(Branch branch)
    {
        var nodes = branch.Place.Nodes;
        if (branch is ItemsBranch items)
        {
            ReleaseAll(items.Close(), nodes[0].Next);
            return;
        }

        for (int index = 0; index < branch.Place.BranchCount; index++)
        {
            Release(((PropertyBranch)branch).Values[index].Close(), nodes[index].Next);
        }
    }
}
