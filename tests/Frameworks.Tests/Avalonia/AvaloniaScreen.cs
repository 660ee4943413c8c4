using System.Collections;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Threading;

namespace Observant.Frameworks.OnAvalonia;

/// <summary>A window with a master control, and a list of the selected person's pets.</summary>
internal abstract class AvaloniaScreen<TMaster> : Screen
    where TMaster : Control
{
    private readonly ListBox _pets = new();

    protected AvaloniaScreen(Store store, TMaster master)
        : base(store)
    {
        Master = master;
        master.Height = 400;
        _pets.Bind(ItemsControl.ItemsSourceProperty, new Binding("SelectedItem.Pets") { Source = master });
        Panel = new() { Children = { master, _pets } };
        Window = new() { Content = Panel, Width = 400, Height = 600 };
        Window.Show();
    }

    public TMaster Master { get; }

    public StackPanel Panel { get; }

    public Window Window { get; }

    public override IEnumerable<string> Details => _pets.Items.Cast<Pet>().Select(pet => pet.Name);

    public override void Pump()
    {
        Dispatcher.UIThread.RunJobs();
        Window.UpdateLayout();
    }

    /// <summary>Null for Avalonia's own list, which needs none.</summary>
    protected EventHandler<SelectionChangedEventArgs>? KeeperOfSelection(Action<object> select) =>
        Store is GridViewStore ? null : new SelectionKeeper((IList)Store.Source, select).OnSelectionChanged;

    protected void Press(PhysicalKey key)
    {
        Window.KeyPressQwerty(key, RawInputModifiers.None);
        Window.KeyReleaseQwerty(key, RawInputModifiers.None);
    }

    protected void Click(Control control)
    {
        var center = control.TranslatePoint(new Rect(control.Bounds.Size).Center, Window).Value;
        Window.MouseDown(center, MouseButton.Left);
        Window.MouseUp(center, MouseButton.Left);
    }

    protected void TypeInto(TextBox box, string text)
    {
        box.Focus();
        box.SelectAll();
        Window.KeyTextInput(text);
    }

    protected override void Close() => Window.Close();
}
