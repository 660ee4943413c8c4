using System.Collections.Specialized;

namespace Observant;

/// <summary>Applies a source's event to a view's rows.</summary>
internal static class SourceEvents
{
    public static void Apply<T>(VisibleRows<T> visible, Outbox<T> outbox, NotifyCollectionChangedEventArgs e)
    {
        var rows = visible.Pipeline!.Rows;
        if (e is RangeResetEventArgs range)
        {
            if (!rows.CanFollow(range) || !TryApplySteps(visible, outbox, range.Steps))
            {
                ReadSource(visible, VisibleRows<T>.OnlyNewRows);
            }
        }
        else if (e.Action == NotifyCollectionChangedAction.Reset)
        {
            // A Reset also says that items may have changed in silence.
            ReadSource(visible, firstStep: 0);
        }
        else if (!rows.CanFollow(e))
        {
            ReadSource(visible, VisibleRows<T>.OnlyNewRows);
        }
        else if (SourceRows.SizeOf(e) < ListDifference.Large)
        {
            ApplyStep(visible, e);
        }
        else
        {
            TryApplySteps(visible, outbox, [e]);
        }
    }

    private static void ReadSource<T>(VisibleRows<T> visible, int firstStep)
    {
        var rows = visible.Pipeline!.Rows;
        rows.IsInEvent = true;
        visible.Rebuild(readSource: true, firstStep);
        rows.IsInEvent = false;
    }

    private static bool TryApplySteps<T>(VisibleRows<T> visible, Outbox<T> outbox, NotifyCollectionChangedEventArgs[] steps)
    {
        outbox.BeginBatch();
        try
        {
            foreach (var step in steps)
            {
                if (!visible.Pipeline!.Rows.Fits(step))
                {
                    return false;
                }

                ApplyStep(visible, step);
            }

            return true;
        }
        finally
        {
            outbox.EndBatch();
        }
    }

    private static void ApplyStep<T>(VisibleRows<T> visible, NotifyCollectionChangedEventArgs e)
    {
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
