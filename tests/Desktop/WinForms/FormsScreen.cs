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

    public override void Search(string text) => KeepingRecord(() => Store.Search(text));

    public override void OnWorker(Action changes) => KeepingRecord(() => Store.OnWorker(changes));

    protected override void Close() => Form.Dispose();

    /// <summary>
    /// Under a <c>DataView</c>, a new filter or a move of another row leaves the position on another record. A live view
    /// reports a search and a worker so that it keeps to its record. This does the same for the former, as a program would.
    /// </summary>
    private void KeepingRecord(Action change)
    {
        if (Store is not DataViewStore { Filters: true })
        {
            change();
            return;
        }

        string selected = Store.Describe(Selected);
        People.EndEdit();
        change();
        if (Rows.ToList().IndexOf(selected) is >= 0 and var row)
        {
            SelectRow(row);
        }
    }
}
