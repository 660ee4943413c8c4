using System.ComponentModel;

namespace Observant.CompilerServices;

// A tracker's lifetime, and what the graph and the operations on it need from one.
public abstract partial class ChangeTracker
{
    private GraphNode? _node;
    private Stage _stage;

    private enum Stage : byte
    {
        Created,
        Attaching,
        Attached,
        Released,
    }

    /// <summary>True while the deep members are first read. What must subscribe after tracking has to wait.</summary>
    public bool IsAttaching => _stage == Stage.Attaching;

    /// <summary>
    /// Whether a setter ran since the last accept. Until the next, the tracker stays, so that sets allocate only once.
    /// </summary>
    internal bool IsInUse { get; set; }

    /// <summary>What the owners have counted. It lags behind <see cref="IsChanged"/> only inside a state phase.</summary>
    internal bool IsChangedForOwners { get; private set; }

    internal int SlotCount => Count;

    internal GraphNode? NodeIfAny => _node;

    internal GraphNode Node => _node ??= new GraphNode();

    /// <summary>The tracked object.</summary>
    internal object Subject => Owner;

    internal bool HasOwners => Subscriptions.HasSubscriber(Owner, Topic.Tracking);

    /// <summary>The object's tracker now: user code may have released this one.</summary>
    internal ChangeTracker Latest
    {
        get
        {
            if (_stage != Stage.Released)
            {
                return this;
            }

            var latest = Of((ITrackerOwner)Owner);
            latest.Attach();
            return latest;
        }
    }

    /// <summary>
    /// Starts to follow the deep members. It may run again: a member that was written past its setter then takes its
    /// current value as its original.
    /// </summary>
    public void Attach()
    {
        if (TryAttachAsLeaf())
        {
            return;
        }

        if (_stage == Stage.Created || (_stage == Stage.Attached && _node?.FirstMember is not null))
        {
            var update = GraphUpdate.Rent();
            if (!update.Enlist(this))
            {
                FollowDeepSlots(update);
            }

            update.Settle();
            update.Announce(this);
        }
    }

    /// <summary>
    /// An object's tracker, made if it has none. Graphs on several threads may share an unchanged child, and the generated getter
    /// gives null if another of them lets the child's idle tracker go between its two reads of the field.
    /// </summary>
    internal static ChangeTracker Of(ITrackerOwner owner)
    {
        const int Attempts = 1000;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (owner.Tracker is { } tracker)
            {
                return tracker;
            }
        }

        throw new InvalidOperationException($"{owner.GetType()} gives no change tracker. Only generated code can be its owner.");
    }

    /// <summary>Attaches a new tracker that has no deep member, and so nothing to follow. Returns false for any other.</summary>
    internal bool TryAttachAsLeaf()
    {
        if (_stage != Stage.Created || HasDeepSlot())
        {
            return false;
        }

        _stage = Stage.Attached;
        return true;
    }

    /// <summary>Adds the live links that lead here to a list.</summary>
    internal void CollectOwners(Pile<Subscriber> owners, long most = long.MaxValue) =>
        Subscriptions.Collect(Owner, Topic.Tracking, Hookup.None, owners, most);

    internal bool TryBeginAttach()
    {
        if (_stage != Stage.Created)
        {
            return false;
        }

        _stage = Stage.Attaching;
        return true;
    }

    // What the first attach finds has been true all along, so it is no news.
    internal void EndAttach()
    {
        _stage = Stage.Attached;
        (_announcedAsChanged, _reversal) = (IsChanged, Reversal.None);
    }

    internal void FollowDeepSlots(GraphUpdate update)
    {
        var visitor = new SlotVisitor(this, SlotCommand.Inspect);
        for (int index = 0, count = Count; index < count; index++)
        {
            Visit(index, ref visitor);
            visitor.Member?.Follow(visitor.Current, update);
        }
    }

    internal void ReleaseIfIdle()
    {
        if (_stage == Stage.Attached && !IsInUse && !_hasNews && !IsSaved && _node?.IsIdle != false && Owner is ITrackerOwner)
        {
            _stage = Stage.Released;
            Release();
        }
    }

    internal SlotVisitor Run(int index, SlotCommand command, object? value = null, bool keepsAssignment = false)
    {
        var visitor = new SlotVisitor(this, command, value, keepsAssignment);
        if (command is not (SlotCommand.Reject or SlotCommand.Restore))
        {
            Visit(index, ref visitor);
            return visitor;
        }

        IsRestoring = true;
        try
        {
            Visit(index, ref visitor);
            return visitor;
        }
        finally
        {
            IsRestoring = false;
        }
    }

    internal void Mark(TrackedAnswer answer, string name)
    {
        if (_stage != Stage.Attaching)
        {
            _hasNews = true;
            MarkDependents(answer, name);
        }
    }

    internal void NoteAssignment(bool assigned, string name)
    {
        IsInUse |= assigned;
        Mark(TrackedAnswer.WasAssigned, name);
    }

    internal void CountSlot(bool changed, string name)
    {
        _changedSlots += changed ? 1 : -1;
        Mark(TrackedAnswer.HasChanged, name);
    }

    /// <summary>Returns true if <see cref="IsChanged"/> has flipped, in which case the caller must tell the owners.</summary>
    internal bool Publish(bool isAccepting)
    {
        if (IsChangedForOwners == IsChanged)
        {
            return false;
        }

        IsChangedForOwners = IsChanged;
        if (IsChanged == _announcedAsChanged && _reversal != Reversal.ByAccept)
        {
            _reversal = isAccepting ? Reversal.ByAccept : Reversal.ByValue;
        }

        Mark(TrackedAnswer.IsChanged, "");
        return true;
    }

    internal void RaiseRestoring(string name)
    {
        RaisePropertyChanging(new PropertyChangingEventArgs(name));
        RaiseAlsoChanging(name);
    }

    internal void RaiseRestored(string name) => RaisePropertyChanged(new PropertyChangedEventArgs(name));

    internal void RunRejectedHook() => OnRejected();

    private bool HasDeepSlot()
    {
        // A getter that the visit calls may itself ask to attach.
        _stage = Stage.Attaching;
        try
        {
            var visitor = new SlotVisitor(this, SlotCommand.Inspect);
            for (int index = Count - 1; index >= 0 && visitor.Member is null; index--)
            {
                Visit(index, ref visitor);
            }

            return visitor.Member is not null;
        }
        finally
        {
            _stage = Stage.Created;
        }
    }
}
