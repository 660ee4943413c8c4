using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Observant.CompilerServices;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// What one context has made and written to fields during an operation. Entities are told when the outermost operation ends, so
/// that their handlers find every navigation fixed up and do not run inside EF Core's own bookkeeping.
/// </summary>
internal sealed class Journal(ICurrentDbContext current)
{
    private List<(object Entity, IEntityType Type)> _arrivals = [];
    private List<FieldWrite> _writes = [];
    private (object? Target, string Name) _echo;
    private int _depth;
    private int _loads;

    /// <summary>Whether what EF Core writes now comes from the database, and is no edit.</summary>
    public bool IsLoading => _loads > 0;

    public StoredValues Stored { get; } = new();

    /// <summary>Whether the entries are being accepted after a save, which decides by itself what becomes original.</summary>
    public bool IsAcceptingSave { get; set; }

    public static Journal Of(DbContext context) => context.GetService<Journal>();

    /// <summary>Starts an operation. Inside a load, any other is part of that load.</summary>
    public Operation Begin(bool isLoad)
    {
        _depth++;
        return new Operation(this, isLoad && _loads++ == 0 ? new AmbientLoad() : null, isLoad);
    }

    public void NoteArrival(object entity, IEntityType type) => _arrivals.Add((entity, type));

    public void NoteWrite(FieldWrite write) => _writes.Add(write);

    /// <summary>Whether this is the event that the journal is raising, which EF Core must not take for an edit.</summary>
    public bool TakeEcho(object entity, string name)
    {
        bool isEcho = _echo.Target == entity && _echo.Name == name;
        _echo = isEcho ? default : _echo;
        return isEcho;
    }

    private static bool IsNavigation(IEntityType type, string name) =>
        type.FindNavigation(name) is not null || type.FindSkipNavigation(name) is not null;

    private void End(bool isLoad)
    {
        _loads -= isLoad ? 1 : 0;
        if (--_depth == 0 && _arrivals.Count + _writes.Count > 0)
        {
            Flush();
        }
    }

    // A handler may use the context, and so start a journal of its own.
    private void Flush()
    {
        var (arrivals, writes) = (_arrivals, _writes);
        (_arrivals, _writes) = ([], []);
        var tracking = new FieldWrites();
        using (new LazyLoadingPause(current.Context))
        {
            foreach (var (entity, type) in arrivals)
            {
                if (entity is ITrackerOwner)
                {
                    tracking.AcceptNew(entity, name => IsNavigation(type, name));
                }
            }

            writes.ForEach(write => write.Track(tracking));
            tracking.Settle();
        }

        tracking.Announce(() => Tell(arrivals, writes));
    }

    private FirstFailure Tell(List<(object Entity, IEntityType Type)> arrivals, List<FieldWrite> writes)
    {
        var failure = default(FirstFailure);
        using (new LazyLoadingPause(current.Context))
        {
            var given = writes.Where(write => write.IsNewCollection).Select(write => write.Target);
            foreach (object entity in arrivals.Select(arrival => arrival.Entity).Concat(given))
            {
                if (GeneratedClass.Of(entity) is { StartsAtFirstUse: false } generated)
                {
                    failure.Run(entity, generated.CatchUp);
                }
            }
        }

        foreach (var write in writes.Where(write => write.IsSilent))
        {
            _echo = (write.Target, write.Name);
            failure.Run(write, static each => GeneratedClass.Of(each.Target).Raise(each.Target, each.Name));
            _echo = default;
        }

        return failure;
    }

    internal readonly struct Operation(Journal journal, AmbientLoad? ambient, bool isLoad) : IDisposable
    {
        public void Dispose()
        {
            ambient?.Dispose();
            journal.End(isLoad);
        }
    }
}
