using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant.CompilerServices;

// What a setter calls. One with hooks or dependents takes the steps itself: Assign, store, Update, raise, Announce.
public abstract partial class ChangeTracker
{
    /// <summary>
    /// All the steps of a setter that only stores and raises, for when <see cref="TrackedSlot{T}.IsSteady"/> is no shortcut.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Set<T>(ref TrackedSlot<T> slot, ref T store, T value, PropertyChangedEventArgs e)
    {
        if (IsRestoring)
        {
            store = value;
            return;
        }

        Assign(ref slot, store, e.PropertyName!);
        try
        {
            if (!EqualityComparer<T>.Default.Equals(store, value))
            {
                bool changed = !EqualityComparer<T>.Default.Equals(slot.Value, value);
                store = value;
                slot.IsSteady = changed;
                Update(ref slot, changed, e.PropertyName!);
                RaisePropertyChanged(e);
            }
        }
        finally
        {
            Announce();
        }
    }

    /// <summary>Records that a setter ran and, the first time, the original value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign<T>(ref TrackedSlot<T> slot, T current, string name)
    {
        if (IsLoading)
        {
            AssignLoaded(ref slot, current, name);
        }
        else if (!slot.IsAssigned)
        {
            slot.Value = current;
            slot.IsAssigned = true;
            NoteAssignment(true, name);
        }
    }

    /// <summary>Records that the setter of a deep member ran.</summary>
    public void Assign(ref DeepSlot slot, object? current, string name)
    {
        if (slot.Member is not { } member)
        {
            return;
        }

        if (!ReferenceEquals(member.Current, current))
        {
            var update = OpenUpdate();
            member.Follow(current, update);
            update.Settle();
        }

        if (IsLoading)
        {
            // The setter may find the value equal and stop.
            if (member.IsReplaced)
            {
                LoadMember(member);
            }
        }
        else if (!member.IsAssigned)
        {
            member.IsAssigned = true;
            NoteAssignment(true, name);
        }
    }

    /// <summary>Records whether the value just stored differs from the original, here and in every owner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update<T>(ref TrackedSlot<T> slot, bool changed, string name)
    {
        if (slot.IsChanged == changed)
        {
            return;
        }

        if (IsLoading)
        {
            slot = default;
            NoteLoaded(name);
        }
        else
        {
            slot.IsChanged = changed;
            Flip(changed, name);
        }
    }

    /// <summary>Follows the child or collection just stored, and lets go of the one before.</summary>
    public void Update(ref DeepSlot slot, object? value, string name)
    {
        if (IsLoading && slot.Member is { } loaded)
        {
            LoadMember(loaded);
            return;
        }

        var update = OpenUpdate();
        slot.Member?.Replace(value, update);
        update.Settle();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Flip(bool changed, string name)
    {
        CountSlot(changed, name);
        if (IsChanged == IsChangedForOwners)
        {
            return;
        }

        if (HasOwners)
        {
            var update = OpenUpdate();
            update.Unsettle(this);
            update.Settle();
        }
        else
        {
            Publish(isAccepting: false);
        }
    }

    private GraphUpdate OpenUpdate() => OpenNews().Update ??= GraphUpdate.Rent();
}
