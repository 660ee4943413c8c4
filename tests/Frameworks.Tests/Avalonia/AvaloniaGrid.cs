using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace Observant.Frameworks.OnAvalonia;

internal sealed class AvaloniaGrid : AvaloniaScreen<DataGrid>
{
    public AvaloniaGrid(Store store, bool sortsInStore = true)
        : base(store, new())
    {
        foreach (string name in Enum.GetNames<Field>())
        {
            var binding = new Binding(name);
            Master.Columns.Add(new DataGridTextColumn { Header = name, Binding = binding, Width = new(120), IsReadOnly = false });
        }

        // A last column, so that Tab stays in the row.
        var box = new FuncDataTemplate<object>((_, _) => new TextBox());
        Master.Columns.Add(new DataGridTemplateColumn { CellTemplate = box, CellEditingTemplate = box, IsReadOnly = false });
        if (sortsInStore)
        {
            Master.Sorting += (_, e) => e.Handled = store.TrySort((Field)e.Column.DisplayIndex);
        }

        Master.SelectionChanged += KeeperOfSelection(item => Master.SelectedItem = item);
        Master.ItemsSource = store.Source;
        Pump();
    }

    public override IEnumerable<string> Rows => Master.CollectionView.Cast<object>().Select(Store.Describe);

    public override object? Selected => Master.SelectedItem;

    public override bool TabCommits => true;

    public override void SelectRow(int row) => Master.SelectedIndex = row;

    public override void Type(Field field, string text)
    {
        var (item, column) = (Master.SelectedItem, Master.Columns[(int)field]);
        if (column.GetCellContent(item) is not TextBox)
        {
            Master.ScrollIntoView(item, column);
            Master.CurrentColumn = column;
            Assert.True(Master.BeginEdit());
            Pump();
        }

        TypeInto((TextBox)column.GetCellContent(item), text);
    }

    public override void Tab() => Press(PhysicalKey.Tab);

    public override void Commit()
    {
        object edited = Master.SelectedItem;
        Assert.True(Master.CommitEdit(DataGridEditingUnit.Row, exitEditingMode: true));
        Pump();

        // From a row that has gone, the selection passes to a neighbor, but after a refresh to the first row.
        if (!Master.CollectionView.Contains(edited) && Rows.Any())
        {
            SelectRow(0);
        }
    }

    public override void Escape() => Master.CancelEdit(DataGridEditingUnit.Row);

    public override void ClickHeader(Field field) => Click(
        Master.GetVisualDescendants().OfType<DataGridColumnHeader>().Single(header => $"{field}".Equals(header.Content)));
}
