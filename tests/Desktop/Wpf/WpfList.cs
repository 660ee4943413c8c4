using System.Windows.Controls;
using System.Windows.Data;

namespace Observant.Desktop.Wpf;

/// <summary>A list box, with a text box for each field of the selected person.</summary>
internal sealed class WpfList : WpfScreen<ListBox>
{
    private readonly TextBox[] _boxes = [new(), new()];
    private TextBox? _typedIn;

    public WpfList(Store store)
        : base(store, new() { DisplayMemberPath = "Name" })
    {
        foreach (var field in Enum.GetValues<Field>())
        {
            _boxes[(int)field].SetBinding(TextBox.TextProperty, new Binding($"SelectedItem.{field}") { Source = Master });
            Panel.Children.Add(_boxes[(int)field]);
        }
    }

    public override bool EditsRows => false;

    public override bool HasHeaders => false;

    public override void Type(Field field, string text) => (_typedIn = _boxes[(int)field]).Text = text;

    public override void Tab() => _typedIn?.GetBindingExpression(TextBox.TextProperty).UpdateSource();

    public override void Commit() => _typedIn = null;

    public override void Escape() => throw new NotSupportedException();

    public override void ClickHeader(Field field) => throw new NotSupportedException();
}
