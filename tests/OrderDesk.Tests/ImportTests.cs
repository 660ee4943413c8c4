using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Media.Imaging;

namespace OrderDesk.Tests;

public class ImportTests
{
    [AvaloniaFact]
    public async Task The_window_shows_progress_and_can_be_used_during_an_import()
    {
        var store = new PausingStore(100);
        using var app = new DeskDriver(store);
        var progress = app.Find<ProgressBar>("ImportProgress");
        var selected = app.Select(3);

        app.Click("ImportButton");
        await app.WaitUntil(() => progress.Value == 0.6);
        Assert.Equal((3100, true, false), (app.GridOrders.Count, progress.IsVisible, app.Find<Button>("ImportButton").IsEffectivelyEnabled));
        Assert.Same(selected, app.Grid.SelectedItem);

        store.Resume.SetResult();
        app.Search("Berlin");
        await app.WaitUntil(() => !progress.IsVisible);

        Assert.Equal(5100, app.Desk.Orders.Count);
        Assert.Equal(app.Desk.Orders.Where(order => order.City == "Berlin"), app.GridOrders);
        Assert.Equal($"Imported {5000:N0} orders", app.Text("MessageText"));
    }

    [AvaloniaFact]
    public async Task A_cancelled_import_keeps_what_it_read_and_reads_no_more()
    {
        var store = new PausingStore(0, importCount: 20_000);
        using var app = new DeskDriver(store);
        app.Click("ImportButton");
        await app.WaitUntil(() => app.GridOrders.Count == 3000);

        app.Click("CancelButton");
        Assert.False(app.Find<Button>("CancelButton").IsEffectivelyEnabled);
        store.Resume.SetResult();
        await app.WaitUntil(() => app.Find<Button>("ImportButton").IsEffectivelyEnabled);

        Assert.Equal((6000, $"Imported {6000:N0} orders, then cancelled"), (app.GridOrders.Count, app.Text("MessageText")));
    }

    [AvaloniaFact]
    public async Task A_failed_import_says_why_and_keeps_what_it_read()
    {
        var store = new PausingStore(100);
        using var app = new DeskDriver(store);
        store.Resume.SetException(new IOException("the disk is gone"));

        app.Click("ImportButton");
        await app.WaitUntil(() => app.Text("MessageText") == "Reading stopped: the disk is gone" && !app.Desk.IsReading);

        Assert.Equal(3100, app.GridOrders.Count);
    }

    /// <summary>The scene of the picture in the docs, which this test saves when asked to.</summary>
    [AvaloniaFact]
    public async Task Unsaved_edits_outlast_an_import()
    {
        var store = new PausingStore(TestApp.PicturePath is null ? 300 : 100_000);
        using var app = new DeskDriver(store);
        app.Search("Harbor");
        app.ClickHeader("Order");
        app.ClickHeader("Order");
        var order = app.Select(app.GridOrders.Take(12).Index().MaxBy(row => row.Item.Lines.Count).Index);
        app.Type("CityBox", "Porto");
        app.Type("QuantityBox", "12");
        app.Type("ProductBox", " ");

        app.Click("ImportButton");
        await app.WaitUntil(() => app.Desk.Progress == 0.6);
        if (TestApp.PicturePath is { } path)
        {
            await Task.Delay(500, TestContext.Current.CancellationToken);
            app.Window.MouseMove(default);
            app.Window.CaptureRenderedFrame().Save(path, new PngBitmapEncoderOptions());
        }

        store.Resume.SetResult();
        await app.WaitUntil(() => !app.Desk.IsReading);
        Assert.Same(order, app.Grid.SelectedItem);
        Assert.Equal(3, order.GetChanges().Count);
    }
}
