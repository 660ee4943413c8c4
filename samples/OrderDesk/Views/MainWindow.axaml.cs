using Avalonia.Controls;
using Avalonia.Threading;
using OrderDesk.Models;
using OrderDesk.ViewModels;

namespace OrderDesk.Views;

public sealed partial class MainWindow : Window
{
    private bool _restoringSelection;

    public MainWindow() => InitializeComponent();

    private Desk Desk => (Desk)DataContext!;

    /// <summary>
    /// The grid would sort a copy by reflection, and only once. The live view keeps its order as orders change.
    /// </summary>
    private void OnSorting(object? sender, DataGridColumnEventArgs e)
    {
        e.Handled = true;
        Desk.SortBy(e.Column.SortMemberPath);
        foreach (var column in OrderGrid.Columns)
        {
            column.Tag ??= column.Header;
            column.Header = column == e.Column ? $"{column.Tag} {(Desk.Sort.Descending ? '↓' : '↑')}" : column.Tag;
        }
    }

    /// <summary>
    /// An edit or a search can move the selected row or filter it out, and the grid then picks a neighbor. The editor
    /// keeps its order instead, and the selection goes back to it once the list has settled.
    /// </summary>
    private void OnSelectionChanged(object? sender, SelectionChangedEventArgs e)
    {
        if (_restoringSelection)
        {
            return;
        }

        bool lostRow = e.RemovedItems.OfType<Order>().Any(order => !Desk.Matches.Contains(order));
        if (!lostRow && OrderGrid.SelectedItem is Order chosen)
        {
            Desk.Current = chosen;
            return;
        }

        _restoringSelection = true;
        Dispatcher.UIThread.Post(() =>
        {
            OrderGrid.SelectedItem = Desk.Current is { } current && Desk.Matches.Contains(current) ? current : null;
            _restoringSelection = false;
        });
    }
}
