using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// A <see cref="TrackDeepAttribute"/> member of one object: the reference that it holds, and the link to that child.
/// </summary>
internal class DeepMember : SourceSet<LinkState>
{
    protected static readonly object ItemRole = new();
    protected static readonly object CollectionRole = new();
    private static readonly object ValueRole = new();

    // The slots of the links to the member's own value.
    private int _link = None;
    private int _originalLink = None;

    public DeepMember(ChangeTracker tracker, string name)
    {
        Tracker = tracker;
        Name = name;
        Next = tracker.Node.FirstMember;
        tracker.Node.FirstMember = this;
    }

    public ChangeTracker Tracker { get; }

    public string Name { get; }

    public DeepMember? Next { get; }

    public object? Original { get; private set; }

    public object? Current { get; private set; }

    public bool IsAssigned { get; set; }

    /// <summary>What the tracker has counted, as of the last <see cref="Refresh"/>.</summary>
    public bool IsChanged { get; private set; }

    /// <summary>The live links whose child is changed.</summary>
    public int ChangedChildren { get; set; }

    public bool IsReplaced => !ReferenceEquals(Original, Current);

    /// <summary>Whether the member differs, leaving aside what is inside its children.</summary>
    public virtual bool DiffersItself => IsReplaced;

    /// <summary>The original state, to restore.</summary>
    public virtual SavedSlot SaveOriginal() => new(Original, Items: null, IsAssigned: false);

    /// <summary>The current state, to restore.</summary>
    public virtual SavedSlot SaveCurrent() => new(Current, Items: null, IsAssigned);

    /// <summary>The original value, to show to the user.</summary>
    public virtual object? DescribeOriginal() => Original;

    /// <summary>The current value, to show to the user.</summary>
    public virtual object? DescribeCurrent() => Current;

    /// <summary>Each link once, including the original ones that are no longer held.</summary>
    public IEnumerable<Link> Links()
    {
        for (int slot = 0; slot < Capacity; slot++)
        {
            if (this[slot].Source is not null && !this[slot].State.Has(LinkFlags.Collection))
            {
                yield return new Link(this, slot);
            }
        }
    }

    /// <summary>The held links in order, each with its index in the collection, or -1 for the member's own value.</summary>
    public virtual IEnumerable<(Link Link, int Index)> Children() =>
        _link == None ? [] : [(new Link(this, _link), -1)];

    /// <summary>The path to one of the <see cref="Children"/>.</summary>
    public virtual PropertyPath PathTo(PropertyPath? parent, int index) => new(parent, Name, index);

    /// <summary>Takes a value that was written past the setter as the original.</summary>
    public void Follow(object? current, GraphUpdate update)
    {
        if (!ReferenceEquals(current, Current))
        {
            Hold(current, update);
            Reread(update);
            Rebase(update);
        }
    }

    public void Replace(object? value, GraphUpdate update)
    {
        Hold(value, update);
        Reread(update);
        Refresh(update);
    }

    public void Accept(object? current, GraphUpdate update)
    {
        Hold(current, update);
        Reread(update);
        Rebase(update);
        SetAssigned(false);
    }

    /// <summary>Makes a saved state the original, and goes on holding what the property does.</summary>
    public void RebaseTo(SavedSlot saved, object? current, GraphUpdate update)
    {
        if (!ReferenceEquals(current, Current))
        {
            Accept(current, update);
            return;
        }

        Hold(saved.Value, update);
        ShowItems(saved.Items, update);
        Rebase(update);
        Replace(current, update);
        SetAssigned(IsReplaced);
    }

    /// <summary>Catches up with a collection whose events were held back, as part of a load.</summary>
    public virtual void LoadUnheardItems(GraphUpdate update)
    {
    }

    /// <summary>
    /// Takes on a saved state, whose reference the property already holds. Returns true if the collection's items are
    /// still to be restored, by <see cref="RestoreItems"/>.
    /// </summary>
    public bool Restore(SavedSlot saved, GraphUpdate update)
    {
        Hold(saved.Value, update);
        bool itemsDiffer = ExpectItems(saved.Items, update);
        SetAssigned(IsReplaced || (saved.IsAssigned && IsAssigned));
        Refresh(update);
        return itemsDiffer;
    }

    /// <summary>Changes the collection itself, which runs its handlers.</summary>
    public virtual void RestoreItems(GraphUpdate update, ref FirstFailure failure)
    {
    }

    /// <summary>Catches up with a collection whose events were held back or lost. The caller refreshes.</summary>
    public virtual void Reread(GraphUpdate update)
    {
    }

    public void Refresh(GraphUpdate update)
    {
        if (IsChanged != (DiffersItself || ChangedChildren > 0))
        {
            IsChanged = !IsChanged;
            Tracker.CountSlot(IsChanged, Name);
            update.Touch(Tracker);
        }
    }

    /// <summary>A link has no events, and so there is nothing to hear but a collection.</summary>
    public override void Hear(int slot, object source, EventArgs e, Wave wave)
    {
    }

    protected sealed override object RoleOf(LinkState state) =>
        state.Has(LinkFlags.Item) ? ItemRole : state.Has(LinkFlags.Collection) ? CollectionRole : ValueRole;

    protected virtual bool IsChild(object? value) => Link.IsChild(value);

    protected virtual void OnReplaced(object? previous)
    {
    }

    protected virtual bool ExpectItems(object? items, GraphUpdate update) => false;

    /// <summary>Has the mirror and the links show saved items, whatever the collection holds.</summary>
    protected virtual void ShowItems(object? items, GraphUpdate update)
    {
    }

    protected virtual void RebaseItems()
    {
    }

    private void Hold(object? value, GraphUpdate update)
    {
        if (ReferenceEquals(value, Current))
        {
            return;
        }

        DropOwnLink(update);
        object? previous = Current;
        Current = value;
        _link = !IsReplaced ? _originalLink : IsChild(value) ? Add(value!, new LinkState(LinkFlags.None)) : None;
        if (_link != None)
        {
            new Link(this, _link).Hold(update);
        }

        OnReplaced(previous);
    }

    private void DropOwnLink(GraphUpdate update)
    {
        if (_link == None)
        {
            return;
        }

        new Link(this, _link).Drop(update);
        if (_link != _originalLink)
        {
            Remove(_link);
        }
    }

    private void Rebase(GraphUpdate update)
    {
        if (DiffersItself)
        {
            Tracker.Mark(TrackedAnswer.OriginalValue, Name);
        }

        Original = Current;
        if (_originalLink != _link && _originalLink != None)
        {
            Remove(_originalLink);
        }

        _originalLink = _link;
        if (_link != None)
        {
            new Link(this, _link).MakeOriginal();
        }

        RebaseItems();
        Refresh(update);
    }

    private void SetAssigned(bool assigned)
    {
        if (IsAssigned != assigned)
        {
            IsAssigned = assigned;
            Tracker.NoteAssignment(assigned, Name);
        }
    }
}
