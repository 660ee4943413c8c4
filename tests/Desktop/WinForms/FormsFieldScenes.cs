using System.ComponentModel;
using System.Windows.Forms;

namespace Observant.Desktop.WinForms;

public sealed class FormsFieldScenes : FieldScenes
{
    protected override Task Run(Signup form, Action<Signup, Fields> scene) => UiThread.WinForms(() =>
    {
        using var window = new Form();
        using var source = new BindingSource { DataSource = form };
        using var errors = new ErrorProvider(window) { DataSource = source };
        window.Show();
        scene(form, new Fields(name => Bind(window, source, errors, name), Application.DoEvents));
    });

    private static BoundField Bind(Form window, BindingSource source, ErrorProvider errors, string name)
    {
        var box = new TextBox { Parent = window };
        box.DataBindings.Add(nameof(box.Text), source, name, formattingEnabled: true, DataSourceUpdateMode.OnPropertyChanged);
        return new BoundField(text => box.Text = text, () => errors.GetError(box));
    }
}

public sealed class FormsCellScenes : FieldScenes
{
    protected override Task Run(Signup form, Action<Signup, Fields> scene) => UiThread.WinForms(() =>
    {
        using var window = new Form();
        var grid = new DataGridView { Parent = window, DataSource = new BindingList<Signup> { form } };
        window.Show();

        // Validation starts when the grid first paints the row, which is before anyone can type into it.
        window.Refresh();
        Assert.Equal(["IsValid", "Name", "Nick"], grid.Columns.Cast<DataGridViewColumn>().Select(column => column.Name).Order());
        scene(form, new Fields(name => Bind(grid, grid.Rows[0].Cells[name]), Application.DoEvents));
    });

    private static BoundField Bind(DataGridView grid, DataGridViewCell cell)
    {
        void Type(string text)
        {
            grid.CurrentCell = cell;
            grid.BeginEdit(selectAll: true);
            grid.EditingControl!.Text = text;
            grid.EndEdit();
        }

        return new BoundField(Type, () => cell.ErrorText);
    }
}
