using System.Collections.Concurrent;
using System.ComponentModel;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;

namespace Observant.Benchmarks.Tracking;

[TrackChanges]
internal sealed partial class TrackedModel
{
    public partial int Id { get; set; }

    public partial int Number { get; set; }

    public partial string Text { get; set; }
}

[TrackChanges]
internal sealed partial class TrackedRoot
{
    [TrackDeep] public partial ObservableList<TrackedModel> Items { get; set; } = [];
}

/// <summary>The usual hand-written answer to "has this property changed?".</summary>
internal sealed class FlaggedModel : INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs NumberChanged = new(nameof(Number));
    private readonly ConcurrentDictionary<string, bool> _changed = new();

    public event PropertyChangedEventHandler PropertyChanged;

    public int Number
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                _changed[nameof(Number)] = true;
                PropertyChanged?.Invoke(this, NumberChanged);
            }
        }
    }
}

internal sealed class PlainEntity
{
    public int Id { get; set; }

    public int Number { get; set; }

    public string Text { get; set; }
}

[Notify]
internal sealed partial class NotifyingEntity
{
    public partial int Id { get; set; }

    public partial int Number { get; set; }

    public partial string Text { get; set; }
}

[JsonSerializable(typeof(PlainEntity[]))]
internal sealed partial class EntityJson : JsonSerializerContext;

/// <summary>Only its change tracker is used: no connection is ever opened.</summary>
internal sealed class EntityContext<T>(ChangeTrackingStrategy strategy) : DbContext
    where T : class
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite("Data Source=:memory:");

    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.HasChangeTrackingStrategy(strategy).Entity<T>();
}
