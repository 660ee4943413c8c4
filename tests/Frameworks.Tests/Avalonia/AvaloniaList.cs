using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;

namespace Observant.Frameworks.OnAvalonia;

/// <summary>A list box, with a text box for each field of the selected person.</summary>
internal sealed class AvaloniaList : AvaloniaScreen<ListBox>
{
    private readonly TextBox[] _boxes = [new(), new()];
    private readonly Button _next = new();

    public AvaloniaList(Store store)
        : base(store, new() { DisplayMemberBinding = new Binding("Name") })
    {
        foreach (var field in Enum.GetValues<Field>())
        {
            var binding = new Binding($"SelectedItem.{field}") { Source = Master };
            binding.UpdateSourceTrigger = UpdateSourceTrigger.LostFocus;
            _boxes[(int)field].Bind(TextBox.TextProperty, binding);
        }

        Master.SelectionChanged += KeeperOfSelection(item => Master.SelectedItem = item);
        Master.ItemsSource = store.Source;
        Panel.Children.AddRange([.. _boxes, _next]);
        Pump();
    }

    public override IEnumerable<string> Rows => Master.Items.Select(Store.Describe);

    public override object? Selected => Master.SelectedItem;

    public override bool EditsRows => false;

    public override bool HasHeaders => false;

    public override void SelectRow(int row) => Master.SelectedIndex = row;

    public override void Type(Field field, string text) => TypeInto(_boxes[(int)field], text);

    public override void Tab() => _next.Focus();

    public override void Commit()
    {
    }

    public override void Escape() => throw new NotSupportedException();

    public override void ClickHeader(Field field) => throw new NotSupportedException();
}
