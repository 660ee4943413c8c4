using System.Windows.Forms;

namespace Observant.Desktop.WinForms;

/// <summary>Text boxes over the current record, with what a navigator's buttons do.</summary>
internal sealed class FormsBoxes : FormsScreen
{
    private readonly TextBox[] _boxes = [new(), new()];
    private readonly Button _next = new();

    public FormsBoxes(Store store)
        : base(store)
    {
        Panel.Controls.AddRange([.. _boxes, _next]);

        // Only a binding with formatting guards against being asked for its value while it stores it.
        _boxes[0].DataBindings.Add("Text", People, "Name");
        _boxes[1].DataBindings.Add("Text", People, "Rank", formattingEnabled: true);
    }

    public override IEnumerable<string> Rows => People.Cast<object>().Select(Store.Describe);

    public override object? Selected
    {
        get
        {
            string shown = _boxes[0].Text + _boxes[1].Text;
            Assert.True(People.Count == 0 || Store.Describe(People.Current) == shown, $"The boxes still show {shown}.");
            return People.Current;
        }
    }

    public override void SelectRow(int row) => People.Position = row;

    public override void Type(Field field, string text)
    {
        Form.ActiveControl = _boxes[(int)field];
        _boxes[(int)field].Text = text;
    }

    public override void Tab()
    {
        Assert.True(Form.Validate());
        Form.ActiveControl = _next;
    }

    public override void Commit()
    {
        object edited = People.Current;
        People.EndEdit();

        // A DataView reports a committed row as added a second time, which pushes the position past it.
        if (Store is DataViewStore && People.Contains(edited))
        {
            People.Position = People.IndexOf(edited);
        }
    }

    public override void Escape() => People.CancelEdit();

    public override void ClickHeader(Field field) =>
        People.Sort = People.Sort == $"{field} ASC" ? $"{field} DESC" : $"{field} ASC";

    public override void NewRow()
    {
        if (Store.Filters)
        {
            base.NewRow();
        }
        else
        {
            People.AddNew();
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
            People.RemoveCurrent();
        }
    }
}
