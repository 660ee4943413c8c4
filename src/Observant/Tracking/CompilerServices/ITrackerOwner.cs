using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>Lets an owner reach the tracker of a generated child. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITrackerOwner
{
    /// <summary>
    /// The object's one tracker. A new one is stored but not attached, so that a graph attaches without recursion.
    /// </summary>
    ChangeTracker Tracker { get; }
}
