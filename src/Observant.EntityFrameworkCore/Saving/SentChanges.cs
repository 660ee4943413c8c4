using System.Collections;
using System.ComponentModel;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Update;
using Observant.CompilerServices;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// What one save stores. A change that it does not store, such as that of an unmapped property, stays a change.
/// </summary>
internal sealed class SentChanges
{
    private readonly IStateManager _entries;
    private readonly InternalEntityEntry[] _rows;
    private readonly List<SentValue> _values;
    private readonly Capture _capture = new();

    public SentChanges(IStateManager entries, IList<IUpdateEntry> rows)
    {
        (_entries, _rows) = (entries, [.. rows.Cast<InternalEntityEntry>()]);
        _values = [.. _rows.Where(row => GeneratedClass.Of(row.Entity).IsWatched).SelectMany(SentValue.Of)];
        using (new LazyLoadingPause(entries.Context))
        {
            foreach (var entry in entries.Entries.ToList())
            {
                Add(entry);
            }
        }

        _capture.Complete();
    }

    public void Abandon() => _capture.Abandon();

    public List<SentValue> FindLaterEdits() => _values.FindAll(value => value.IsEditedSince);

    public void AcceptEntries() => Array.ForEach(_rows, row => row.AcceptChanges());

    public void AcceptTracking() => _capture.Accept();

    private static bool IsValueSent(InternalEntityEntry entry, IProperty property, SlotVisitor slot) =>
        entry.EntityState == EntityState.Added
        || entry.IsModified(property)
        || (slot.Member is null && slot.Original?.GetType() == slot.Current?.GetType()
            && property.GetValueComparer().Equals(slot.Original, slot.Current));

    private static HashSet<object> EntitiesIn(object? value, INavigationBase navigation) => new(
        value is null ? [] : navigation.IsCollection ? ((IEnumerable)value).OfType<object>() : [value],
        ReferenceEqualityComparer.Instance);

    private void Add(InternalEntityEntry entry)
    {
        if (entry.Entity is not ITrackerOwner owner)
        {
            AddIfHandWrittenChild(entry);
            return;
        }

        var tracker = TrackedObject.Start(owner);
        if (!tracker.IsChanged && !tracker.IsInUse && entry.EntityState == EntityState.Unchanged)
        {
            tracker.ReleaseIfIdle();
            return;
        }

        for (int index = 0, count = _capture.Add(tracker) ? tracker.SlotCount : 0; index < count; index++)
        {
            AddSlot(entry, tracker, index);
        }
    }

    private void AddIfHandWrittenChild(InternalEntityEntry entry)
    {
        if (entry.EntityState is EntityState.Added or EntityState.Modified
            && Link.IsChild(entry.Entity)
            && HandWrittenTracker.For((IRevertibleChangeTracking)entry.Entity) is { HasOwners: true } tracker)
        {
            _capture.Add(tracker);
        }
    }

    private void AddSlot(InternalEntityEntry entry, ChangeTracker tracker, int index)
    {
        var slot = tracker.Run(index, SlotCommand.Read);
        var mapped = entry.EntityType.FindMember(slot.Name);
        bool isSent = !slot.IsChanged || mapped switch
        {
            INavigationBase navigation => IsRelationshipSent(navigation, slot),
            IProperty property => IsValueSent(entry, property, slot),
            IComplexProperty => entry.EntityState is EntityState.Added or EntityState.Modified,
            _ => false,
        };
        if (!isSent)
        {
            _capture.LeaveOut(tracker, index);
        }
        else if (mapped is IProperty or IComplexProperty)
        {
            // These children are stored inside the row. Those of a navigation have entries of their own.
            foreach (var link in slot.Member?.Links().Where(link => link.IsLive).ToList() ?? [])
            {
                _capture.AddGraph(link.Child);
            }
        }
    }

    // EF Core deletes or unlinks only a row that it tracks. It does not know one that left before its owner was attached.
    private bool IsRelationshipSent(INavigationBase navigation, SlotVisitor slot)
    {
        var current = EntitiesIn(slot.Member is { } member ? member.DescribeCurrent() : slot.Current, navigation);
        var gone = EntitiesIn(slot.Member is null ? slot.Original : slot.Member.DescribeOriginal(), navigation);
        gone.ExceptWith(current);
        bool isStoredHere = navigation is INavigation { IsOnDependent: true }
            or INavigation { IsCollection: false, ForeignKey.IsOwnership: true };
        return current.All(IsTracked) && (isStoredHere || gone.All(entity => IsTracked(entity) || !HasKey(entity, navigation)));
    }

    private bool IsTracked(object entity) =>
        _entries.TryGetEntry(entity, throwOnNonUniqueness: false) is { EntityState: not EntityState.Detached };

    private static bool HasKey(object entity, INavigationBase navigation) =>
        navigation.TargetEntityType.FindPrimaryKey()?.Properties
            .All(key => !key.IsShadowProperty() && !key.GetGetter().HasSentinelValue(entity)) == true;
}
