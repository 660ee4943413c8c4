using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// A Reset to a control, which cannot take a range, and what really changed to Observant's own listeners. Being event args,
/// it passes through read-only wrappers.
/// </summary>
internal sealed class RangeResetEventArgs(object list, IEnumerable<NotifyCollectionChangedEventArgs> steps)
    : NotifyCollectionChangedEventArgs(NotifyCollectionChangedAction.Reset)
{
    /// <summary>Each step shifts the rest of an array, so a listener that keeps one reads the list again for more.</summary>
    public const int MostStepsForArray = 500;

    private NotifyCollectionChangedEventArgs[]? _steps;

    public object List => list;

    /// <summary>Events that lead from the list as it was to the list as it is. One may have any number of items.</summary>
    public NotifyCollectionChangedEventArgs[] Steps => _steps ??= [.. steps];

    /// <summary>By how much the count has changed.</summary>
    public int Growth => Steps.Sum(step => (step.NewItems?.Count ?? 0) - (step.OldItems?.Count ?? 0));
}
