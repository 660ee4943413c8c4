namespace Observant.CompilerServices;

// The members of IChangeTracked and IEditableObject, to which the generated ones forward.
public abstract partial class ChangeTracker
{
    /// <summary>
    /// Answers <c>HasChanged</c> or <c>WasAssigned</c> for an object with no tracker: false, if the name is tracked.
    /// </summary>
    public static bool AnswerUntouched(ITrackerOwner owner, string propertyName)
    {
        TrackedNames.Check(owner, propertyName);
        return false;
    }

    /// <inheritdoc cref="IChangeTracked.HasChanged"/>
    public bool HasChanged(string propertyName) => Find(propertyName, out _).IsChanged;

    /// <inheritdoc cref="IChangeTracked.WasAssigned"/>
    public bool WasAssigned(string propertyName) => Find(propertyName, out _).IsAssigned;

    /// <inheritdoc cref="IChangeTracked.GetOriginalValue"/>
    public object? GetOriginalValue(string propertyName) =>
        Find(propertyName, out int index).Member is { } member
            ? member.DescribeOriginal()
            : Run(index, SlotCommand.Read).Original;

    /// <inheritdoc cref="IChangeTracked.GetChanges"/>
    public IReadOnlyList<PropertyChange> GetChanges() => IsChanged ? ChangeReport.List(this, assignments: false) : [];

    /// <inheritdoc cref="IChangeTracked.GetAssignments"/>
    public IReadOnlyList<PropertyChange> GetAssignments() => ChangeReport.List(this, assignments: true);

    /// <summary>The added, removed and modified items of a deeply tracked collection.</summary>
    public CollectionChanges<T> GetCollectionChanges<T>(string propertyName)
    {
        for (int index = Count - 1; index >= 0; index--)
        {
            if (Run(index, SlotCommand.Inspect).Member is CollectionMember<T> member && member.Name == propertyName)
            {
                return member.GetChanges();
            }
        }

        throw new ArgumentException(
            $"'{propertyName}' is not a [TrackDeep] collection of {typeof(T).Name} in {Owner.GetType().Name}.",
            nameof(propertyName));
    }

    /// <summary>Makes the current values the originals, all the way down.</summary>
    public void AcceptChanges()
    {
        TryAttachAsLeaf();
        if (_node is not null || (IsChanged && HasOwners))
        {
            Acceptance.Run(this);
            return;
        }

        // An object with no child, and no owner to tell, needs no walk, and so no allocation.
        for (int index = 0, count = Count; index < count; index++)
        {
            Run(index, SlotCommand.Accept);
        }

        IsInUse = false;
        Publish(isAccepting: true);
        Announce();
        ReleaseIfIdle();
    }

    /// <summary>Restores every original, all the way down, and then notifies.</summary>
    public void RejectChanges()
    {
        Rejection.Run(this, onlySlot: null);
        ReleaseIfIdle();
    }

    /// <inheritdoc cref="IChangeTracked.RejectChange"/>
    public void RejectChange(string propertyName)
    {
        Find(propertyName, out int index);
        Rejection.Run(this, index);
        ReleaseIfIdle();
    }

    /// <summary>Saves the state of the graph, unless an edit is already open.</summary>
    public void BeginEdit()
    {
        if (Node.Edit is null)
        {
            var edit = new EditSnapshot(this);
            Node.Edit = edit;
            OpenEdit.Begin(Owner, edit);
            edit.Begin();
        }
    }

    /// <summary>Returns to the state that the open edit saved, if there is one.</summary>
    public void CancelEdit()
    {
        CloseEdit(static edit => edit.Cancel());
        ReleaseIfIdle();
    }

    /// <summary>Keeps what the open edit changed, as changes that can still be rejected.</summary>
    public void EndEdit()
    {
        CloseEdit(static edit => edit.End());
        ReleaseIfIdle();
    }

    private void CloseEdit(Action<EditSnapshot> close)
    {
        if (_node?.Edit is not { } edit)
        {
            return;
        }

        // Views hear of the end last, when the item has the values that it keeps.
        _node.Edit = null;
        var failure = default(FirstFailure);
        failure.Run(edit, close);
        failure.Run((Owner, edit), static ended => OpenEdit.End(ended.Owner, ended.edit));
        failure.ThrowIfAny();
    }

    // Backwards, because a derived class's property hides a base's of the same name.
    private SlotVisitor Find(string propertyName, out int index)
    {
        var visitor = new SlotVisitor(this, SlotCommand.Inspect);
        for (index = Count - 1; index >= 0; index--)
        {
            Visit(index, ref visitor);
            if (visitor.Name == propertyName)
            {
                return visitor;
            }
        }

        throw TrackedNames.Unknown(Owner, TrackedNames.Of(this), propertyName);
    }
}
