using System.Collections;
using Avalonia.Controls;
using Avalonia.Threading;

namespace Observant.Frameworks.OnAvalonia;

/// <summary>What the manual advises, since Avalonia's controls lose the selection of a row that moves.</summary>
internal sealed class SelectionKeeper(IList view, Action<object> select)
{
    private bool _isWaiting;

    public void OnSelectionChanged(object? sender, SelectionChangedEventArgs e)
    {
        // A row that moves is removed and then added, so it is back by the time that the post runs.
        if (!_isWaiting && e.RemovedItems is [{ } item] && !view.Contains(item))
        {
            _isWaiting = true;
            Dispatcher.UIThread.Post(() =>
            {
                _isWaiting = false;
                if (view.Contains(item))
                {
                    select(item);
                }
            });
        }
    }
}
