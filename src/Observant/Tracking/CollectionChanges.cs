namespace Observant;

/// <summary>
/// How a <see cref="TrackDeepAttribute"/> collection differs from its original. A change of order alone is in no list.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class CollectionChanges<T>
{
    internal CollectionChanges(IReadOnlyList<T> added, IReadOnlyList<T> removed, IReadOnlyList<T> modified)
    {
        Added = added;
        Removed = removed;
        Modified = modified;
    }

    /// <summary>The items that the original lacks, in their current order. A further copy of an item counts as added.</summary>
    public IReadOnlyList<T> Added { get; }

    /// <summary>The original's items that are gone, in their original order.</summary>
    public IReadOnlyList<T> Removed { get; }

    /// <summary>The items that stayed and have changes of their own, each once, in their current order.</summary>
    public IReadOnlyList<T> Modified { get; }
}
