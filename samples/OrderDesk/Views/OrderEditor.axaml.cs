using Avalonia.Controls;

namespace OrderDesk.Views;

public sealed partial class OrderEditor : UserControl
{
    public OrderEditor() => InitializeComponent();
}
