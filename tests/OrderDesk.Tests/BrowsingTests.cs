using Avalonia.Headless.XUnit;

namespace OrderDesk.Tests;

public class BrowsingTests
{
    [AvaloniaFact]
    public void A_hundred_thousand_orders_are_searched_and_sorted()
    {
        using var app = new DeskDriver(new MemoryStore(100_000));
        Assert.Equal(100_000, app.GridOrders.Count);

        app.Search("oslo");
        app.ClickHeader("Total");
        app.ClickHeader("Total");

        var expected = app.Desk.Orders.Where(order => order.City == "Oslo").OrderByDescending(order => order.Total).ToList();
        Assert.Equal(expected, app.GridOrders);
        Assert.Contains($"{expected[0].Total:N2}", app.RowTexts(0));
        Assert.Equal($"{expected.Count:N0} of {100_000:N0} orders", app.Text("SummaryText"));
    }

    [AvaloniaFact]
    public void The_search_waits_until_the_typing_stops()
    {
        using var app = new DeskDriver(new MemoryStore(200));
        app.Type("SearchBox", "Berlin");
        app.Clock.Advance(150);
        app.Type("SearchBox", "Oslo");
        app.Clock.Advance(150);
        app.Settle();
        Assert.Equal(200, app.GridOrders.Count);

        app.Clock.Advance(50);
        app.Settle();
        Assert.Equal(app.Desk.Orders.Where(order => order.City == "Oslo"), app.GridOrders);
    }

    [AvaloniaFact]
    public void An_edited_order_moves_to_its_place_and_stays_selected()
    {
        using var app = new DeskDriver(new MemoryStore(50));
        app.ClickHeader("Customer");
        var order = app.Select(6);

        app.Type("CustomerBox", "Aardvark");

        Assert.Contains("Aardvark", app.RowTexts(0));
        Assert.Same(order, app.Grid.SelectedItem);
        Assert.Same(order, app.Desk.Current);
    }

    [AvaloniaFact]
    public void An_order_that_no_longer_matches_leaves_the_grid_and_stays_in_the_editor()
    {
        using var app = new DeskDriver(new MemoryStore(100));
        app.Search("Kyoto");
        var order = app.Select(1);

        app.Type("CityBox", "Lima");
        Assert.DoesNotContain(order, app.GridOrders);
        Assert.Same(order, app.Desk.Current);

        app.Click("RevertButton");
        Assert.Same(order, app.GridOrders[1]);
    }
}
