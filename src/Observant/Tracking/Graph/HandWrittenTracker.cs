using System.ComponentModel;
using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

/// <summary>Stands in the graph for a child that tracks itself, as a leaf with one slot: the child's <c>IsChanged</c>.</summary>
internal sealed class HandWrittenTracker : ChangeTracker
{
    private static readonly ConditionalWeakTable<IRevertibleChangeTracking, HandWrittenTracker> Trackers = new();

    private readonly ChildListener _listener;
    private bool _isCalling;

    private HandWrittenTracker(IRevertibleChangeTracking child)
        : base(child) => _listener = new ChildListener(this);

    public IRevertibleChangeTracking Child => (IRevertibleChangeTracking)Owner;

    /// <summary>How many events have been heard from the child.</summary>
    public long Events { get; private set; }

    public static HandWrittenTracker For(IRevertibleChangeTracking child) =>
        Trackers.GetValue(child, static key => new HandWrittenTracker(key));

    public void Listen(GraphUpdate update)
    {
        _listener.Start();
        Reread(update);
    }

    public void StopListeningIfUnowned()
    {
        if (!HasOwners && !IsSaved)
        {
            _listener.Stop();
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
    private void OnChildChanged(Wave wave)
    {
        Events++;
        StopListeningIfUnowned();
        if (!_listener.IsListening || _isCalling || Child.IsChanged == IsChanged)
        {
            return;
        }

        // The owners change only now, so what was raised earlier for the same event has not seen it.
        wave.RestartClock();
        var update = GraphUpdate.Rent();
        Reread(update);
        update.Settle();
        update.Enqueue(this, wave);
    }

    private sealed class ChildListener(HandWrittenTracker tracker) : Listener
    {
        private int _entry;

        public bool IsListening => _entry != SubscriptionTable.None;

        public void Start()
        {
            if (!IsListening)
            {
                Subscriptions.Join(new Subscriber(this, 0), tracker.Child, Topic.Properties, Hookup.Bound, out _entry).Apply();
            }
        }

        public void Stop() => Subscriptions.Leave(this, tracker.Child, Topic.Properties, ref _entry).Apply();

        public override object? SourceAt(int slot, int entry) => entry == _entry ? tracker.Child : null;

        public override void Hear(int slot, object source, EventArgs e, Wave wave) => tracker.OnChildChanged(wave);
    }
}
