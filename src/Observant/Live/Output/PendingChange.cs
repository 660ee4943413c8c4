using System.ComponentModel;

namespace Observant;

internal enum PendingKind
{
    Insert,
    Remove,
    Replace,
    Move,

    /// <summary>A property of the item at the index changed.</summary>
    Touch,

    /// <summary>As many wrappers as the index says are no longer shown, and are to be disposed.</summary>
    Retire,

    /// <summary>So many changes that a control is given one Reset for them.</summary>
    Batch,

    /// <summary>The list is to be read from the rows afresh.</summary>
    Reset,
}

/// <summary>A change that the rows have made and the published list has not.</summary>
internal readonly record struct PendingChange<T>(
    PendingKind Kind,
    int Index,
    T Item = default!,
    PropertyChangedEventArgs? Property = null,
    List<PendingChange<T>>? Batch = null,
    int OldIndex = -1)
{
    public int Size => Batch?.Count ?? 1;
}
