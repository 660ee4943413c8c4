using System.Windows.Forms;
using Screen = Observant.GridScenes.Screen;

namespace Observant.Desktop.WinForms;

/// <summary>A form with a <see cref="BindingSource"/>, and a grid of the current person's pets.</summary>
internal abstract class FormsScreen : Screen
{
    private readonly DataGridView _pets = new() { AllowUserToAddRows = false, Height = 60 };

    protected FormsScreen(Store store)
        : base(store)
    {
        People = new() { DataSource = store.Source };
        _pets.DataSource = new BindingSource(People, "Pets");
        Panel.Controls.Add(_pets);
        Form.Controls.Add(Panel);
        Form.Show();
    }

    public Form Form { get; } = new() { Width = 400, Height = 450 };

    public FlowLayoutPanel Panel { get; } = new() { Dock = DockStyle.Fill };

    public BindingSource People { get; }

    public override object? Selected => People.Current;

    public override IEnumerable<string> Details => _pets.Rows.Cast<DataGridViewRow>().Select(row => $"{row.Cells["Name"].Value}");

    public override void Pump() => Application.DoEvents();

    /// <summary>
    /// A new filter resets a <c>DataView</c>, and the position then means another record. A live view says which rows
    /// have gone, so the position keeps to its record. This does the same for the former, as a program would.
    /// </summary>
    public override void Search(string text)
    {
        if (Store is not DataViewStore)
        {
            Store.Search(text);
            return;
        }

        string selected = Store.Describe(Selected);
        People.EndEdit();
        Store.Search(text);
        if (Rows.ToList().IndexOf(selected) is >= 0 and var row)
        {
            Select(row);
        }
    }

    protected override void Close() => Form.Dispose();
}
