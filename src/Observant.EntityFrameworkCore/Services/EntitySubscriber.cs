using System.ComponentModel;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;

namespace Observant.EntityFrameworkCore;

/// <summary>Subscribes EF Core to an entity under a notification strategy.</summary>
internal sealed class EntitySubscriber : InternalEntrySubscriber
{
    private static readonly PropertyChangingEventHandler Before = (_, _) => t_isEntityTelling = true;
    private static readonly PropertyChangingEventHandler After = (_, _) => t_isEntityTelling = false;

    [ThreadStatic]
    private static bool t_isEntityTelling;

    /// <summary>
    /// EF Core is told in the same way of a setter that is about to store and of its own write to a field. This is true for
    /// the former, since EF Core's handler stands between the two here.
    /// </summary>
    public static bool IsEntityTelling => t_isEntityTelling;

    public override bool SnapshotAndSubscribe(InternalEntityEntry entry)
    {
        if (entry.EntityType.GetChangeTrackingStrategy() == ChangeTrackingStrategy.Snapshot)
        {
            return base.SnapshotAndSubscribe(entry);
        }

        // A subscriber starts the entity's paths.
        using var pause = new LazyLoadingPause(entry.Context);
        var changing = AsChanging(entry);
        changing?.PropertyChanging += Before;
        bool isSubscribed = base.SnapshotAndSubscribe(entry);
        changing?.PropertyChanging += After;
        return isSubscribed;
    }

    public override void Unsubscribe(InternalEntityEntry entry)
    {
        var changing = AsChanging(entry);
        changing?.PropertyChanging -= Before;
        changing?.PropertyChanging -= After;
        base.Unsubscribe(entry);
    }

    private static INotifyPropertyChanging? AsChanging(InternalEntityEntry entry) =>
        entry.EntityType.GetChangeTrackingStrategy()
            is ChangeTrackingStrategy.Snapshot or ChangeTrackingStrategy.ChangedNotifications
            ? null
            : entry.Entity as INotifyPropertyChanging;
}
