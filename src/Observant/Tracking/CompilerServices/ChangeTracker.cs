using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant.CompilerServices;

/// <summary>
/// The change-tracking state of one object. A generated subclass holds a slot for each tracked property. For generated
/// code only.
/// </summary>
/// <remarks>
/// Every change has two phases. The first brings all state up to date, through every owner, and runs no user code. The
/// second raises what differs from what was last announced, so a handler may throw or change anything again.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class ChangeTracker
{
    private static readonly PropertyChangedEventArgs IsChangedArgs = new(nameof(IsChanged));

    private int _changedSlots;
    private bool _hasNews;
    private bool _announcedAsChanged;

    /// <summary>Starts the state of <paramref name="owner"/>, with nothing assigned.</summary>
    protected ChangeTracker(ITrackerOwner owner) => Owner = owner;

    private protected ChangeTracker(IRevertibleChangeTracking handWritten) => Owner = handWritten;

    /// <summary>Whether any slot differs from its original.</summary>
    public bool IsChanged => _changedSlots != 0;

    /// <summary>True while a value is being restored: a setter must then store it and do nothing else.</summary>
    public bool IsRestoring { get; private set; }

    /// <summary>True while the items of one of the object's collections are being restored: its hook must not run.</summary>
    public bool IsRestoringItems { get; internal set; }

    /// <summary>The tracked object.</summary>
    protected object Owner { get; }

    /// <summary>The number of slots, those of base classes included.</summary>
    protected virtual int Count => 0;

    /// <summary>Records that a setter ran and, the first time, the original value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign<T>(ref TrackedSlot<T> slot, T current, string name)
    {
        if (!slot.IsAssigned)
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

        if (!member.IsAssigned)
        {
            member.IsAssigned = true;
            NoteAssignment(true, name);
        }
    }

    /// <summary>Records whether the value just stored differs from the original, here and in every owner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update<T>(ref TrackedSlot<T> slot, bool changed, string name)
    {
        if (slot.IsChanged != changed)
        {
            slot.IsChanged = changed;
            Flip(changed, name);
        }
    }

    /// <summary>Follows the child or collection just stored, and lets go of the one before.</summary>
    public void Update(ref DeepSlot slot, object? value, string name)
    {
        var update = OpenUpdate();
        slot.Member?.Replace(value, update);
        update.Settle();
    }

    /// <summary>Raises the dependents, then <c>IsChanged</c> if it flipped: on this object, then on its owners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Announce()
    {
        if (_hasNews)
        {
            AnnounceNews();
        }
    }

    /// <summary>Passes the slot at <paramref name="index"/> to the visitor, and stores its new value if it asks.</summary>
    protected virtual void Visit(int index, ref SlotVisitor visitor)
    {
    }

    /// <summary>Raises this one name, without its dependents.</summary>
    protected abstract void RaisePropertyChanged(PropertyChangedEventArgs e);

    /// <summary>Makes the object forget this tracker, which holds nothing any more.</summary>
    protected abstract void Release();

    /// <summary>Tells that a value is about to be restored.</summary>
    protected virtual void RaisePropertyChanging(PropertyChangingEventArgs e)
    {
    }

    /// <summary>Notes the computed properties that read an answer which has changed. Must run no user code.</summary>
    protected virtual void MarkDependents(TrackedAnswer answer, string name)
    {
    }

    /// <summary>Raises and forgets what <see cref="MarkDependents"/> noted.</summary>
    protected virtual void RaiseDependents()
    {
    }

    /// <summary>Runs the object's <c>OnChangesRejected</c> hook.</summary>
    protected virtual void OnRejected()
    {
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Flip(bool changed, string name)
    {
        CountSlot(changed, name);
        if (IsChanged == IsChangedForOwners)
        {
            return;
        }

        if (_node is { OwnerCount: > 0 })
        {
            var update = OpenUpdate();
            update.Unsettle(this);
            update.Settle();
        }
        else
        {
            Publish();
        }
    }

    // Hooks and handlers run between a setter's two phases, so the owners that it reached wait here.
    private GraphUpdate OpenUpdate()
    {
        _hasNews = true;
        return Node.Unannounced ??= GraphUpdate.Rent();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AnnounceNews()
    {
        if (_node?.Unannounced is { } update)
        {
            _node.Unannounced = null;
            update.Announce(this);
            return;
        }

        _hasNews = false;
        try
        {
            RaiseDependents();
        }
        finally
        {
            if (_announcedAsChanged != IsChanged)
            {
                _announcedAsChanged = IsChanged;
                RaisePropertyChanged(IsChangedArgs);
            }
        }
    }
}
