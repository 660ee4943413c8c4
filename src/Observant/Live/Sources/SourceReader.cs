using System.Collections.ObjectModel;

namespace Observant;

/// <summary>
/// Copies a source that has no lock, perhaps while a worker writes to it. The caller holds the view's lock, at which
/// that worker stops with its next event. So a read that fails is worth repeating, and whatever slips through is put
/// right by that event.
/// </summary>
internal static class SourceReader
{
    private const int MaxFailures = 20;
    private const int MaxPauses = 100;

    /// <summary>A block copy that was interrupted has a seam, and another at each end that it stores last.</summary>
    private const int MaxSeams = 3;

    /// <returns>Null if a writer that defers its events never stood still.</returns>
    public static List<T>? Read<T>(IEnumerable<T> source, bool mayMeetWriter)
    {
        bool isPlainList = source is Collection<T> or ReadOnlyCollection<T> and not (IDispatchedList or ExposedConcurrentList<T>);
        for (int failures = 0, pauses = 0; failures < MaxFailures; Thread.Sleep(1))
        {
            try
            {
                // Unlike CopyTo, an enumerator notices a change that ends while it runs.
                var items = new List<T>((source as IReadOnlyCollection<T>)?.Count ?? 0);
                foreach (var item in source)
                {
                    items.Add(item);
                }

                // The signs can be innocent, so the wait is short, and shortest for the lists that shift quickest.
                if (!mayMeetWriter || !isPlainList || !LooksTorn(items) || pauses++ > Math.Min(items.Count / 16, MaxPauses))
                {
                    return items;
                }
            }
            catch (Exception exception) when (exception is InvalidOperationException or IndexOutOfRangeException
                && (isPlainList || source is IDispatchedList))
            {
                failures++;
            }
        }

        return null;
    }

    /// <summary>
    /// A writer that was suspended while it shifted items leaves one of them in two neighboring places, and one that
    /// was suspended while it appended leaves an empty place at the end.
    /// </summary>
    private static bool LooksTorn<T>(List<T> items)
    {
        int seams = items.Count > 0 && items[items.Count - 1] is null ? 1 : 0;
        for (int i = 1; i < items.Count && seams <= MaxSeams; i++)
        {
            seams += Identity.Same(items[i - 1], items[i]) ? 1 : 0;
        }

        return seams is > 0 and <= MaxSeams;
    }
}
