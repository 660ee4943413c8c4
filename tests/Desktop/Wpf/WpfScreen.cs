using System.Windows;
using System.Windows.Controls;
using System.Windows.Controls.Primitives;
using System.Windows.Data;
using System.Windows.Media;

namespace Observant.Desktop.Wpf;

/// <summary>A window with a master control, and a list of the selected person's pets.</summary>
internal abstract class WpfScreen<TMaster> : Screen
    where TMaster : Selector
{
    private readonly ListBox _pets = new();
    private readonly Window _window;

    protected WpfScreen(Store store, TMaster master)
        : base(store)
    {
        Master = master;
        master.Height = 250;
        master.IsSynchronizedWithCurrentItem = false;
        master.ItemsSource = store.Source;
        _pets.SetBinding(ItemsControl.ItemsSourceProperty, new Binding("SelectedItem.Pets") { Source = master });
        Panel = new() { Children = { master, _pets } };
        _window = new() { Content = Panel, Width = 300, Height = 400 };
        _window.Show();
    }

    public TMaster Master { get; }

    public StackPanel Panel { get; }

    public override IEnumerable<string> Rows => Master.Items.OfType<IPerson>().Select(Store.Describe);

    public override object? Selected => Master.SelectedItem;

    public override IEnumerable<string> Details => _pets.Items.Cast<Pet>().Select(pet => pet.Name);

    public override void SelectRow(int row) => Master.SelectedIndex = row;

    public override void Pump() => UiThread.PumpWpf();

    protected static IEnumerable<DependencyObject> Descendants(DependencyObject parent) =>
        Enumerable.Range(0, VisualTreeHelper.GetChildrenCount(parent))
            .Select(index => VisualTreeHelper.GetChild(parent, index))
            .SelectMany(child => Descendants(child).Prepend(child));

    protected override void Close() => _window.Close();
}
