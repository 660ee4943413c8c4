using System.Collections;
using Avalonia.Controls;
using Avalonia.Threading;

namespace Observant.Frameworks.OnAvalonia;

/// <summary>What the manual advises, since Avalonia's controls lose the selection of a row that moves.</summary>
internal static class Selection
{
    public static void Keep(SelectionChangedEventArgs e, IList view, Action<object> select)
    {
        // A row that moves is removed and then added, so it is back by the time that the post runs.
        if (e.RemovedItems is [{ } item] && !view.Contains(item))
        {
            Dispatcher.UIThread.Post(() =>
            {
                if (view.Contains(item))
                {
                    select(item);
                }
            });
        }
    }
}
