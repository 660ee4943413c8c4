using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>The state of a property that is tracked by its value or reference. For generated code only.</summary>
/// <typeparam name="T">The property's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TrackedSlot<T>
{
    // An unassigned slot is all zeros: its original is whatever the property holds.
    internal T Value;
    internal bool IsAssigned;
    internal bool IsChanged;

    /// <summary>The original value, once the assignment is recorded.</summary>
    public readonly T Original => Value;

    /// <summary>
    /// True only if the slot is known to be changed: a new value that is not the original then needs no tracking.
    /// </summary>
    public bool IsSteady { readonly get; internal set; }
}
