using System.ComponentModel;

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
    private readonly object _seal = Seal.Value;
    private int _changedSlots;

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

    /// <summary>False for a copy of the object, which has its source's tracker or a dead copy of it.</summary>
    public bool BelongsTo(object owner) => ReferenceEquals(Owner, owner) && _seal == Seal.Value;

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

    /// <summary>Does the same for the names that the property's <see cref="AlsoNotifyAttribute"/> lists.</summary>
    protected virtual void RaiseAlsoChanging(string name)
    {
    }

    /// <summary>Marks the dependents that read an answer which has changed. Must run no user code.</summary>
    protected virtual void MarkDependents(TrackedAnswer answer, string name)
    {
    }

    /// <summary>For code that version 1.0 generated: raises and forgets what <see cref="MarkDependents"/> noted.</summary>
    protected virtual void RaiseDependents()
    {
    }

    /// <summary>Runs the object's <c>OnChangesRejected</c> hook.</summary>
    protected virtual void OnRejected()
    {
    }
}
