using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Internal;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// A column's value when a save began. EF Core accepts the values that it finds at the end, so by itself it would never write
/// what was typed in between.
/// </summary>
internal readonly record struct SentValue(InternalEntityEntry Entry, IProperty Property, object? Value)
{
    public bool IsEditedSince => !Property.GetValueComparer().Equals(Value, Read(Entry, Property));

    public static IEnumerable<SentValue> Of(InternalEntityEntry entry) =>
        from property in entry.EntityType.GetFlattenedProperties()
        where !property.IsShadowProperty() && !property.IsKey() && property.GetAfterSaveBehavior() == PropertySaveBehavior.Save
        select new SentValue(entry, property, property.GetValueComparer().Snapshot(Read(entry, property)));

    public void MarkUnsaved()
    {
        if (Entry.EntityState is not (EntityState.Unchanged or EntityState.Modified))
        {
            return;
        }

        Entry.SetPropertyModified(Property);
        if (Property.GetOriginalValueIndex() >= 0)
        {
            Entry.SetOriginalValue(Property, Value);
        }
    }

    // The entry itself would answer with a value that the store has generated meanwhile.
    private static object? Read(InternalEntityEntry entry, IProperty property) =>
        property.GetGetter().GetClrValueUsingContainingEntity(entry.Entity);
}
