using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Observant.Tests.Watchers;
using OrderDesk.Models;
using OrderDesk.ViewModels;
using OrderDesk.Views;

namespace OrderDesk.Tests;

/// <summary>Works the real window with mouse and keyboard, and reads back what its controls show.</summary>
internal sealed class DeskDriver : IDisposable
{
    public DeskDriver(IOrderStore store)
    {
        Desk = new(store, Clock);
        Window = new() { DataContext = Desk };
        Window.Show();
        var loading = Desk.LoadCommand.ExecuteAsync();
        for (; !loading.IsCompleted; Thread.Sleep(20))
        {
            Settle();
        }

        Assert.True(loading.IsCompletedSuccessfully, loading.Exception?.ToString());
        Settle();
    }

    public ManualClock Clock { get; } = new();

    public Desk Desk { get; }

    public MainWindow Window { get; }

    public DataGrid Grid => Find<DataGrid>("OrderGrid");

    /// <summary>The grid's own copy of the list, which it keeps from events.</summary>
    public List<Order> GridOrders => [.. Grid.CollectionView.Cast<Order>()];

    public void Dispose() => Window.Close();

    public T Find<T>(string name)
        where T : Control => FindAll<T>(name).First();

    public IEnumerable<T> FindAll<T>(string name)
        where T : Control => Window.GetVisualDescendants().OfType<T>().Where(control => control.Name == name);

    public string? Text(string name) => Find<TextBlock>(name).Text;

    public DataGridRow Row(int index) =>
        Grid.GetVisualDescendants().OfType<DataGridRow>().Single(row => row.IsVisible && row.Index == index);

    public IEnumerable<string?> RowTexts(int index) =>
        Row(index).GetVisualDescendants().OfType<TextBlock>().Select(text => text.Text);

    public Order Select(int index)
    {
        Click(Row(index));
        return (Order)Grid.SelectedItem;
    }

    public void ClickHeader(string title) => Click(Grid.GetVisualDescendants().OfType<DataGridColumnHeader>()
        .Single(header => header.Content is string text && text.StartsWith(title, StringComparison.Ordinal)));

    public void Click(string button) => Click(Find<Button>(button));

    public void Type(string name, string text)
    {
        var box = Find<Control>(name).GetSelfAndVisualDescendants().OfType<TextBox>().First();
        box.Focus();
        box.SelectAll();
        Window.KeyTextInput(text);
        Settle();
    }

    public void Search(string text)
    {
        Type("SearchBox", text);
        Clock.Advance(200);
        Settle();
    }

    public void Settle()
    {
        Dispatcher.UIThread.RunJobs();
        Window.UpdateLayout();
    }

    public async Task WaitUntil(Func<bool> condition)
    {
        using var hung = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        for (Settle(); !condition(); Settle())
        {
            await Task.Delay(5, hung.Token);
        }
    }

    private void Click(Control control)
    {
        var center = control.TranslatePoint(new Rect(control.Bounds.Size).Center, Window).Value;
        Window.MouseMove(center);
        Window.MouseDown(center, MouseButton.Left);
        Window.MouseUp(center, MouseButton.Left);
        Settle();
    }
}
