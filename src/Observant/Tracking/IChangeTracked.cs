using System.ComponentModel;

namespace Observant;

/// <summary>
/// An object that knows which of its properties differ from their originals: the initializers' values at first, then the
/// values at the last <see cref="IChangeTracking.AcceptChanges"/>. <see cref="TrackChangesAttribute"/> implements it.
/// </summary>
public interface IChangeTracked : IRevertibleChangeTracking, INotifyPropertyChanged
{
    /// <summary>Whether the property differs from its original now, or something inside a deeply tracked one does.</summary>
    /// <exception cref="ArgumentException">No tracked property has this name.</exception>
    bool HasChanged(string propertyName);

    /// <summary>Whether the property's setter ran since the last accept or reject, even with an equal value.</summary>
    /// <exception cref="ArgumentException">No tracked property has this name.</exception>
    bool WasAssigned(string propertyName);

    /// <summary>
    /// The value that a reject would give the property. For a deeply tracked collection, a list of those items.
    /// </summary>
    /// <exception cref="ArgumentException">No tracked property has this name.</exception>
    object? GetOriginalValue(string propertyName);

    /// <summary>Restores one property, and everything inside it if it is deeply tracked.</summary>
    /// <exception cref="ArgumentException">No tracked property has this name.</exception>
    void RejectChange(string propertyName);

    /// <summary>Everything that differs from its original, in declaration order, base class first.</summary>
    IReadOnlyList<PropertyChange> GetChanges();

    /// <summary>Every property whose setter ran, in declaration order, base class first.</summary>
    IReadOnlyList<PropertyChange> GetAssignments();
}
