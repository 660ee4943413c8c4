using System.Collections.Specialized;

namespace Observant;

/// <summary>Applies a source's event to a view's rows.</summary>
internal static class SourceEvents
{
    public static void Apply<T>(VisibleRows<T> visible, NotifyCollectionChangedEventArgs e)
    {
        var rows = visible.Pipeline!.Rows;
        if (e.Action == NotifyCollectionChangedAction.Reset || !rows.CanFollow(e))
        {
            // A Reset also says that items may have changed in silence.
            int firstStep = e.Action == NotifyCollectionChangedAction.Reset ? 0 : VisibleRows<T>.OnlyNewRows;
            rows.IsInEvent = true;
            visible.Rebuild(readSource: true, firstStep);
            rows.IsInEvent = false;
            return;
        }

        int removed = e.OldItems?.Count ?? 0;
        int added = e.NewItems?.Count ?? 0;
        if (e.Action == NotifyCollectionChangedAction.Move)
        {
            visible.Move(e.OldStartingIndex, e.NewStartingIndex);
        }
        else if (removed == 1 && added == 1)
        {
            visible.Replace(e.NewStartingIndex, e.NewItems![0]);
        }
        else
        {
            for (int i = removed - 1; i >= 0; i--)
            {
                visible.Remove(e.OldStartingIndex + i);
            }

            for (int i = 0; i < added; i++)
            {
                visible.Insert(e.NewStartingIndex + i, e.NewItems![i]);
            }
        }
    }
}
