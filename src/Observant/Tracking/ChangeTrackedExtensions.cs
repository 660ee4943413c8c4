using Observant.CompilerServices;

namespace Observant;

/// <summary>Loading into a tracked object, and saving it while it can still be edited.</summary>
public static class ChangeTrackedExtensions
{
    /// <summary>
    /// Opens a scope in which whatever is assigned, added or removed, at any depth, becomes original. Other pending edits
    /// stay. Do not await inside it: what is typed meanwhile would become original too.
    /// </summary>
    /// <returns>Ends the scope, and picks up what was written to fields.</returns>
    /// <exception cref="NotSupportedException">The object implements <see cref="IChangeTracked"/> by hand.</exception>
    public static IDisposable BeginLoad(this IChangeTracked tracked) => LoadScope.Begin(TrackerOf(tracked, nameof(BeginLoad)));

    /// <summary>Records the graph as it is now, to accept just that once it has been saved.</summary>
    /// <exception cref="NotSupportedException">The object implements <see cref="IChangeTracked"/> by hand.</exception>
    public static CapturedChanges CaptureChanges(this IChangeTracked tracked)
    {
        var capture = new Capture();
        capture.AddGraph(TrackerOf(tracked, nameof(CaptureChanges)));
        capture.Complete();
        return new CapturedChanges(tracked.GetChanges(), capture);
    }

    private static ChangeTracker TrackerOf(IChangeTracked tracked, string method) => tracked switch
    {
        null => throw new ArgumentNullException(nameof(tracked)),
        ITrackerOwner owner => TrackedObject.Start(owner),
        _ => throw new NotSupportedException(
            $"{method}() needs a [TrackChanges] class, and {tracked.GetType().Name} implements IChangeTracked by hand."),
    };
}
