using System.ComponentModel;
using System.Windows.Forms;

namespace Observant.Desktop.WinForms;

internal sealed class FormsGrid : FormsScreen
{
    public FormsGrid(Store store)
        : base(store)
    {
        Grid = new() { AutoGenerateColumns = false, AllowUserToAddRows = !store.Filters, Width = 380, Height = 300 };
        foreach (string name in Enum.GetNames<Field>())
        {
            Grid.Columns.Add(new DataGridViewTextBoxColumn { Name = name, DataPropertyName = name });
        }

        // A last column, so that Tab stays in the row.
        Grid.Columns.Add(new DataGridViewTextBoxColumn { DataPropertyName = "Id", ReadOnly = true });
        Grid.DataError += (_, e) => e.ThrowException = true;
        Panel.Controls.Add(Grid);
        Grid.DataSource = People;
        Grid.Focus();
    }

    public KeyedGrid Grid { get; }

    public override IEnumerable<string> Rows =>
        Grid.Rows.Cast<DataGridViewRow>().Where(row => !row.IsNewRow).Select(row => $"{row.Cells[0].Value}{row.Cells[1].Value}");

    public override object? Selected => Grid.CurrentRow?.DataBoundItem;

    public override void SelectRow(int row) => Grid.CurrentCell = Grid[0, row];

    public override void Type(Field field, string text)
    {
        Grid.CurrentCell = Grid[(int)field, Grid.CurrentCellAddress.Y];
        if (Store is DataViewStore)
        {
            // WinForms forgets this for a row that another one's move has made current. The adapter does not need it.
            ((IEditableObject)People.Current).BeginEdit();
        }

        Assert.True(Grid.BeginEdit(selectAll: true));
        Grid.EditingControl.Text = text;
        Grid.NotifyCurrentCellDirty(true);
    }

    public override void Tab() => Grid.Press(Keys.Tab);

    public override void Commit() => Grid.Press(Keys.Enter);

    public override void Escape() => Grid.Press(Keys.Escape);

    public override void ClickHeader(Field field) => Grid.ClickHeader((int)field);

    public override void NewRow()
    {
        if (Grid.AllowUserToAddRows)
        {
            SelectRow(Grid.NewRowIndex);
        }
        else
        {
            base.NewRow();
        }
    }

    public override void Delete()
    {
        if (Store.Filters)
        {
            base.Delete();
        }
        else
        {
            Grid.CurrentRow.Selected = true;
            Grid.Press(Keys.Delete);
        }
    }

    internal sealed class KeyedGrid : DataGridView
    {
        public void Press(Keys key) => _ = ProcessDialogKey(key) || ProcessDataGridViewKey(new(key));

        public void ClickHeader(int column) =>
            OnColumnHeaderMouseClick(new(column, -1, 20, 5, new(MouseButtons.Left, 1, 20, 5, 0)));
    }
}
