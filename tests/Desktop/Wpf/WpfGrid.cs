using System.Windows.Automation.Peers;
using System.Windows.Automation.Provider;
using System.Windows.Controls;
using System.Windows.Controls.Primitives;
using System.Windows.Data;

namespace Observant.Desktop.Wpf;

internal sealed class WpfGrid : WpfScreen<DataGrid>
{
    public WpfGrid(Store store)
        : base(store, new() { AutoGenerateColumns = false, CanUserAddRows = false })
    {
        foreach (string name in Enum.GetNames<Field>())
        {
            Master.Columns.Add(new DataGridTextColumn { Header = name, Binding = new Binding(name) });
        }

        // A header sorts WPF's own view of the list, which has to be told to keep that order.
        Master.Items.IsLiveSorting = true;
    }

    public override void Type(Field field, string text)
    {
        var (item, column) = (Master.SelectedItem, Master.Columns[(int)field]);
        Master.ScrollIntoView(item, column);
        Pump();
        Master.CurrentCell = new(item, column);
        Assert.True(Master.BeginEdit());
        Pump();
        ((TextBox)column.GetCellContent(item)).Text = text;
    }

    public override void Tab() => Assert.True(Master.CommitEdit(DataGridEditingUnit.Cell, exitEditingMode: true));

    public override void Commit() => Assert.True(Master.CommitEdit(DataGridEditingUnit.Row, exitEditingMode: true));

    public override void Escape() => Master.CancelEdit(DataGridEditingUnit.Row);

    public override void ClickHeader(Field field)
    {
        var column = Master.Columns[(int)field];
        var header = Descendants(Master).OfType<DataGridColumnHeader>().Single(header => header.Column == column);
        var presenter = Descendants(Master).OfType<DataGridColumnHeadersPresenter>().Single();
        var peer = new DataGridColumnHeaderItemAutomationPeer(header.Content, column, new(presenter));
        ((IInvokeProvider)peer).Invoke();
    }
}
