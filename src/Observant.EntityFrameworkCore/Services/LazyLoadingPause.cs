using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Observant.EntityFrameworkCore;

/// <summary>Keeps generated code, which reads navigations to follow them, from loading what nobody has asked for.</summary>
internal readonly struct LazyLoadingPause : IDisposable
{
    private readonly ChangeTracker _tracker;
    private readonly bool _wasEnabled;

    public LazyLoadingPause(DbContext context)
    {
        _tracker = context.ChangeTracker;
        _wasEnabled = _tracker.LazyLoadingEnabled;
        _tracker.LazyLoadingEnabled = false;
    }

    public void Dispose() => _tracker.LazyLoadingEnabled = _wasEnabled;
}
