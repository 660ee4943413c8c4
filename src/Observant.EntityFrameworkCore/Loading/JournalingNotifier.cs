using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Internal;
using Observant.CompilerServices;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// Every write and every fix-up of a tracked entity passes here. Fix-up that follows from what is stored is a load. Fix-up that
/// follows from an edit is an edit too: a row that EF Core moves out of one list, because it was added to another, must come back
/// when both are rejected.
/// </summary>
internal sealed class JournalingNotifier(
    ILocalViewListener localViewListener, IChangeDetector changeDetector, INavigationFixer navigationFixer, Journal journal)
    : InternalEntityEntryNotifier(localViewListener, changeDetector, navigationFixer)
{
    // EF Core writes between two calls, with none for another property in between.
    private (IInternalEntry Entry, IPropertyBase Property, FieldWrite Write)? _pending;

    public override void StateChanging(InternalEntityEntry entry, EntityState newState)
    {
        if (entry.EntityState == EntityState.Detached && !journal.IsLoading)
        {
            using var operation = journal.Begin(isLoad: true);
            MissingCollections.Create(entry.Entity, entry.EntityType).ForEach(journal.NoteWrite);
        }

        base.StateChanging(entry, newState);
    }

    public override void StateChanged(InternalEntityEntry entry, EntityState oldState, bool fromQuery)
    {
        bool isStoredRow = (oldState, entry.EntityState) is (EntityState.Detached, EntityState.Unchanged or EntityState.Modified);
        bool isGoneRow = (oldState, entry.EntityState) is (EntityState.Deleted, EntityState.Detached);
        using var operation = journal.Begin(isLoad: fromQuery || isStoredRow || isGoneRow);
        base.StateChanged(entry, oldState, fromQuery);
        if (entry.EntityState == EntityState.Unchanged && oldState != EntityState.Detached && !journal.IsAcceptingSave)
        {
            AcceptStoredValues(entry);
        }
    }

    public override void TrackedFromQuery(InternalEntityEntry entry)
    {
        using var operation = journal.Begin(isLoad: true);
        base.TrackedFromQuery(entry);
    }

    public override void NavigationReferenceChanged(
        InternalEntityEntry entry, INavigation navigation, object? oldValue, object? newValue)
    {
        using var operation = journal.Begin(isLoad: false);
        base.NavigationReferenceChanged(entry, navigation, oldValue, newValue);
    }

    public override void NavigationCollectionChanged(
        InternalEntityEntry entry, INavigationBase navigationBase, IEnumerable<object> added, IEnumerable<object> removed)
    {
        using var operation = journal.Begin(isLoad: false);
        base.NavigationCollectionChanged(entry, navigationBase, added, removed);
    }

    public override void KeyPropertyChanged(
        InternalEntityEntry entry, IProperty property, IEnumerable<IKey> keys, IEnumerable<IForeignKey> foreignKeys,
        object? oldValue, object? newValue)
    {
        using var operation = journal.Begin(isLoad: false);
        base.KeyPropertyChanged(entry, property, keys, foreignKeys, oldValue, newValue);
    }

    public override void PropertyChanging(IInternalEntry entry, IPropertyBase property)
    {
        if (!EntitySubscriber.IsEntityTelling && entry is InternalEntityEntry { Entity: var entity }
            && FieldWrite.Before(entity, property) is { } write)
        {
            _pending = (entry, property, write);

            // A deep member that is first followed after the write would take the new child for its original.
            if (!journal.IsLoading && property is not IProperty && write.Target is IChangeTracked tracked)
            {
                _ = tracked.IsChanged;
            }
        }

        base.PropertyChanging(entry, property);
    }

    public override void PropertyChanged(IInternalEntry entry, IPropertyBase property, bool setModified)
    {
        var write = TakePending(entry, property);
        var owner = entry as InternalEntityEntry;
        if (write is null && owner is not null && journal.TakeEcho(owner.Entity, property.Name))
        {
            return;
        }

        using var operation = journal.Begin(isLoad: write is not null && journal.Stored.Holds(owner!, property));
        if (write?.After(journal.IsLoading) is { } made)
        {
            journal.NoteWrite(made);
        }

        base.PropertyChanged(entry, property, setModified);
    }

    private FieldWrite? TakePending(IInternalEntry entry, IPropertyBase property)
    {
        if (_pending is not { } pending || pending.Entry != entry || pending.Property != property)
        {
            return null;
        }

        _pending = null;
        return pending.Write;
    }

    // A reload writes nothing where an edit equals what is stored, and ends by making the entry unchanged.
    private void AcceptStoredValues(InternalEntityEntry entry)
    {
        journal.Stored.Forget(entry);
        foreach (var property in entry.Entity is ITrackerOwner ? entry.EntityType.GetFlattenedProperties() : [])
        {
            bool isStored = property.GetOriginalValueIndex() < 0
                || property.GetValueComparer().Equals(entry.GetOriginalValue(property), entry[property]);
            if (isStored && FieldWrite.Before(entry.Entity, property) is { } write)
            {
                journal.NoteWrite(write with { IsLoad = true });
            }
        }
    }
}
