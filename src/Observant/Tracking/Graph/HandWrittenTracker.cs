using System.ComponentModel;
using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

/// <summary>Stands in the graph for a child that tracks itself, as a leaf with one slot: the child's <c>IsChanged</c>.</summary>
internal sealed class HandWrittenTracker : ChangeTracker
{
    private static readonly ConditionalWeakTable<IRevertibleChangeTracking, HandWrittenTracker> Trackers = new();

    private bool _isListening;
    private bool _isCalling;

    private HandWrittenTracker(IRevertibleChangeTracking child)
        : base(child)
    {
    }

    public IRevertibleChangeTracking Child => (IRevertibleChangeTracking)Owner;

    public static HandWrittenTracker For(IRevertibleChangeTracking child) =>
        Trackers.GetValue(child, static key => new HandWrittenTracker(key));

    public void Listen(GraphUpdate update)
    {
        if (!_isListening)
        {
            _isListening = true;
            ((INotifyPropertyChanged)Owner).PropertyChanged += OnChildChanged;
        }

        Reread(update);
    }

    public void StopListeningIfUnowned()
    {
        if (_isListening && !Node.HasLivingOwner())
        {
            _isListening = false;
            ((INotifyPropertyChanged)Owner).PropertyChanged -= OnChildChanged;
        }
    }

    /// <summary>Runs one of the child's own methods, and reads the outcome once, whatever it raises on the way.</summary>
    public void Call(Action<IRevertibleChangeTracking> action, GraphUpdate update, ref FirstFailure failure)
    {
        // The child may pass the call on to an object that owns it.
        if (_isCalling)
        {
            return;
        }

        _isCalling = true;
        failure.Run(Child, action);
        _isCalling = false;
        failure.Run((Tracker: this, Update: update), static state => state.Tracker.Reread(state.Update));
        update.Settle();
    }

    /// <summary>The child's own list, or null if it keeps none.</summary>
    public IReadOnlyList<PropertyChange>? List(bool assignments)
    {
        if (Child is not IChangeTracked tracked)
        {
            return null;
        }

        if (_isCalling)
        {
            return [];
        }

        _isCalling = true;
        try
        {
            return assignments ? tracked.GetAssignments() : tracked.GetChanges();
        }
        finally
        {
            _isCalling = false;
        }
    }

    // The child raises its own events, and the table lets go of this tracker together with it.
    protected override void RaisePropertyChanged(PropertyChangedEventArgs e)
    {
    }

    protected override void Release()
    {
    }

    private void Reread(GraphUpdate update)
    {
        if (Child.IsChanged != IsChanged)
        {
            CountSlot(!IsChanged, "");
            update.Unsettle(this);
        }
    }

    // Any name will do: many hand-written classes never raise IsChanged itself.
    private void OnChildChanged(object? sender, PropertyChangedEventArgs e)
    {
        StopListeningIfUnowned();
        if (_isListening && !_isCalling)
        {
            var update = GraphUpdate.Rent();
            Reread(update);
            update.Settle();
            update.Announce(this);
        }
    }
}
