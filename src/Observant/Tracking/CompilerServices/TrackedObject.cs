using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For generated code: the members of <see cref="IChangeTracked"/>. Each takes the object's tracker, or null if the object is
/// untouched, and then answers without making one.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TrackedObject
{
    /// <summary>Makes and attaches the object's tracker.</summary>
    public static ChangeTracker Start(ITrackerOwner owner)
    {
        var tracker = ChangeTracker.Of(owner);
        tracker.Attach();
        return tracker;
    }

    /// <inheritdoc cref="IChangeTracked.HasChanged"/>
    public static bool HasChanged(ITrackerOwner owner, ChangeTracker? tracker, string propertyName) =>
        tracker?.HasChanged(propertyName) ?? ChangeTracker.AnswerUntouched(owner, propertyName);

    /// <inheritdoc cref="IChangeTracked.WasAssigned"/>
    public static bool WasAssigned(ITrackerOwner owner, ChangeTracker? tracker, string propertyName) =>
        tracker?.WasAssigned(propertyName) ?? ChangeTracker.AnswerUntouched(owner, propertyName);

    /// <inheritdoc cref="IChangeTracked.GetChanges"/>
    public static IReadOnlyList<PropertyChange> GetChanges(ChangeTracker? tracker) => tracker?.GetChanges() ?? [];

    /// <inheritdoc cref="IChangeTracked.GetAssignments"/>
    public static IReadOnlyList<PropertyChange> GetAssignments(ChangeTracker? tracker) => tracker?.GetAssignments() ?? [];
}
