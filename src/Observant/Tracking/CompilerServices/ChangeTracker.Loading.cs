using System.Runtime.CompilerServices;

namespace Observant.CompilerServices;

// Values that become original as they arrive.
public abstract partial class ChangeTracker
{
    private ushort _savedGraphs;
    private ushort _loadScopes;

    /// <summary>Whether some <see cref="SavedGraph"/> may hold this object.</summary>
    internal bool IsSaved => _savedGraphs != 0;

    internal bool IsLoading => _loadScopes != 0;

    internal void CountSaving(int change, bool isLoad)
    {
        // Dropped captures are never counted off, so the count stops at its top.
        _savedGraphs = _savedGraphs == ushort.MaxValue ? _savedGraphs : (ushort)(_savedGraphs + change);
        _loadScopes = isLoad ? (ushort)(_loadScopes + change) : _loadScopes;
    }

    /// <summary>There is more than one where a derived class overrides or hides a tracked property.</summary>
    internal IEnumerable<int> SlotsNamed(string name) =>
        Enumerable.Range(0, Count).Where(index => Run(index, SlotCommand.Inspect).Name == name);

    internal int IndexOf(DeepMember member) =>
        SlotsNamed(member.Name).First(index => Run(index, SlotCommand.Inspect).Member == member);

    /// <summary>Accepts the object's values and what its members hold, and nothing inside its children.</summary>
    internal void AcceptOwnSlots(GraphUpdate update)
    {
        for (int index = 0, count = Count; index < count; index++)
        {
            var slot = Run(index, SlotCommand.Accept);
            slot.Member?.Accept(slot.Current, update);
        }

        IsInUse = false;
        update.Touch(this);
    }

    /// <summary>Makes what one slot holds now its original.</summary>
    internal void LoadSlot(int index, GraphUpdate update)
    {
        var slot = Run(index, SlotCommand.Accept);
        if (slot.Member is { } member)
        {
            member.Accept(slot.Current, update);
            LoadScope.Admit(this, member.Links(), update);
        }

        ShareLoad(index);
        update.Unsettle(this);
    }

    internal void RunCatchUp() => CatchUp();

    /// <summary>Moves the object's other subscriptions to values that were written past its setters.</summary>
    protected virtual void CatchUp()
    {
    }

    // The setter may find the value equal and stop, so an edit that was pending is accepted here already.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AssignLoaded<T>(ref TrackedSlot<T> slot, T current, string name)
    {
        var pending = slot;
        slot = new TrackedSlot<T> { Value = current };
        if (pending.IsAssigned)
        {
            NoteAssignment(false, name);
        }

        if (pending.IsChanged)
        {
            Flip(changed: false, name);
            NoteLoaded(name);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NoteLoaded(string name)
    {
        Mark(TrackedAnswer.OriginalValue, name);
        foreach (int index in SlotsNamed(name))
        {
            ShareLoad(index);
        }
    }

    private void LoadMember(DeepMember member)
    {
        var update = OpenUpdate();
        LoadSlot(IndexOf(member), update);
        update.Settle();
    }

    private void ShareLoad(int index)
    {
        foreach (var graph in SavedGraph.Of(this))
        {
            var slot = Run(index, SlotCommand.Read);
            graph[this][index] = slot.Member is { } member && graph.Scope is null
                ? member.SaveCurrent()
                : new SavedSlot(slot.Current, Items: null, IsAssigned: false);
        }
    }
}
