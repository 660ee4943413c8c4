using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Observant.Benchmarks.Tracking;

/// <summary>Asks "has anything changed?" of many objects of which none has.</summary>
public class AnyChangesBenchmarks
{
    private const int Questions = 100;

    private readonly ArrayBufferWriter<byte> _buffer = new();
    private TrackedRoot _root;
    private DbContext _context;
    private PlainEntity[] _entities;
    private byte[] _savedJson;

    [Params(1_000, 10_000, 100_000)]
    public int Objects { get; set; }

    private IEnumerable<int> Ids => Enumerable.Range(1, Objects);

    [GlobalSetup(Target = nameof(Observant))]
    public void SetUpObservant()
    {
        _root = new TrackedRoot();
        _root.Items.AddRange(Ids.Select(id => new TrackedModel { Id = id, Text = "item " + id }));
        _root.AcceptChanges();
        Prove(Observant, () => _root.Items[^1].Number++, _root.RejectChanges);
    }

    [GlobalSetup(Target = nameof(EfSnapshots))]
    public void SetUpSnapshots()
    {
        _entities = [.. Ids.Select(id => new PlainEntity { Id = id, Text = "item " + id })];
        _context = new EntityContext<PlainEntity>(ChangeTrackingStrategy.Snapshot);
        _context.AttachRange(_entities);
        Prove(EfSnapshots, () => _entities[^1].Number++, _context.ChangeTracker.AcceptAllChanges);
    }

    // EF Core's best configuration: entities that notify spare it the scan.
    [GlobalSetup(Target = nameof(EfNotifications))]
    public void SetUpNotifications()
    {
        NotifyingEntity[] entities = [.. Ids.Select(id => new NotifyingEntity { Id = id, Text = "item " + id })];
        _context = new EntityContext<NotifyingEntity>(ChangeTrackingStrategy.ChangedNotifications);
        _context.AttachRange(entities);
        _context.ChangeTracker.AutoDetectChangesEnabled = false;
        Prove(EfNotifications, () => entities[^1].Number++, _context.ChangeTracker.AcceptAllChanges);
    }

    [GlobalSetup(Target = nameof(JsonCompare))]
    public void SetUpJson()
    {
        _entities = [.. Ids.Select(id => new PlainEntity { Id = id, Text = "item " + id })];
        _savedJson = Serialize().ToArray();
        Prove(JsonCompare, () => _entities[^1].Number++, () => _entities[^1].Number--);
    }

    [GlobalCleanup]
    public void CleanUp() => _context?.Dispose();

    [Benchmark(OperationsPerInvoke = Questions)]
    public bool Observant()
    {
        bool isChanged = false;
        for (int i = 0; i < Questions; i++)
        {
            isChanged |= Ask(_root);
        }

        return isChanged;
    }

    [Benchmark]
    public bool EfSnapshots() => _context.ChangeTracker.HasChanges();

    [Benchmark]
    public bool EfNotifications() => _context.ChangeTracker.HasChanges();

    [Benchmark]
    public bool JsonCompare() => !Serialize().SequenceEqual(_savedJson);

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<AnyChangesBenchmarks>(session, passes: 2);
        double Growth(string contender) => results.Time(contender, 100_000) / results.Time(contender, 1_000);
        string peers = $"EF Core snapshots {Growth(nameof(EfSnapshots)):0}, with notifications {Growth(nameof(EfNotifications)):0.00}, JSON {Growth(nameof(JsonCompare)):0}";

        // Flat is 1; the rest allows for noise.
        session.Targets.AtMost("Any changes? 100,000 objects", Growth(nameof(Observant)), 1.5, $"times 1,000 objects ({peers})");
        session.Targets.AtMost("Any changes? 100,000 objects", results.Bytes(nameof(Observant), 100_000), 0, "bytes");
    }

    // Inlined, the question would be hoisted out of the loop.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Ask(TrackedRoot root) => root.IsChanged;

    private static void Prove(Func<bool> isChanged, Action change, Action settle)
    {
        change();
        bool sawChange = isChanged();
        settle();
        if (!sawChange || isChanged())
        {
            throw new InvalidOperationException($"{isChanged.Method.Name} gives the wrong answer.");
        }
    }

    private ReadOnlySpan<byte> Serialize()
    {
        _buffer.ResetWrittenCount();
        using var writer = new Utf8JsonWriter(_buffer, new JsonWriterOptions { SkipValidation = true });
        JsonSerializer.Serialize(writer, _entities, EntityJson.Default.PlainEntityArray);
        return _buffer.WrittenSpan;
    }
}
