using Avalonia.Controls;
using Avalonia.Headless.XUnit;

namespace OrderDesk.Tests;

public class EditingTests
{
    private readonly MemoryStore _store = new(20);

    [AvaloniaFact]
    public void Looking_at_orders_changes_none()
    {
        using var app = new DeskDriver(_store);

        Array.ForEach([0, 3, 5, 1], index => app.Select(index));

        Assert.DoesNotContain(app.Desk.Orders, order => order.IsChanged);
        Assert.Equal((false, false), Enabled(app));
    }

    [AvaloniaFact]
    public void Editing_a_line_updates_both_totals_and_marks_only_that_field()
    {
        using var app = new DeskDriver(_store);
        var order = app.Select(2);
        decimal total = order.Total + ((50 - order.Lines[0].Quantity) * order.Lines[0].Price);

        app.Type("QuantityBox", "50");

        Assert.Equal($"{total:N2}", app.Text("TotalText"));
        Assert.Contains($"{total:N2}", app.RowTexts(2));
        Assert.Equal((true, false, false), (IsMarked(app, "QuantityBox"), IsMarked(app, "PriceBox"), IsMarked(app, "CityBox")));
        Assert.Equal((true, true), Enabled(app));
    }

    [AvaloniaFact]
    public void Typing_the_old_value_back_clears_the_mark()
    {
        using var app = new DeskDriver(_store);
        string city = app.Select(0).City;

        app.Type("CityBox", "Lima");
        Assert.True(IsMarked(app, "CityBox"));
        app.Type("CityBox", city);

        Assert.False(IsMarked(app, "CityBox"));
        Assert.Equal((false, false), Enabled(app));
    }

    [AvaloniaTheory]
    [InlineData("CustomerBox", "Name the customer.")]
    [InlineData("ProductBox", "Name the product.")]
    public void An_error_shows_at_its_field_and_only_revert_is_left(string box, string message)
    {
        using var app = new DeskDriver(_store);
        app.Select(0);

        app.Type(box, " ");
        Assert.Equal([message], DataValidationErrors.GetErrors(app.Find<TextBox>(box)));
        Assert.Equal((false, true), (app.Find<Button>("SaveButton").IsEffectivelyEnabled, app.Find<Button>("RevertButton").IsEffectivelyEnabled));

        app.Click("RevertButton");
        Assert.False(DataValidationErrors.GetHasErrors(app.Find<TextBox>(box)));
        app.Type(box, "Mended");
        Assert.Equal((true, true), Enabled(app));
    }

    [AvaloniaFact]
    public void Changing_the_status_shows_an_error_at_the_city()
    {
        using var app = new DeskDriver(_store);
        var order = app.Select(0);
        order.Status = Models.OrderStatus.Open;
        app.Type("CityBox", " ");
        Assert.Equal((true, true), Enabled(app));

        app.Find<ComboBox>("StatusBox").SelectedItem = Models.OrderStatus.Shipped;

        Assert.Equal(["A shipped order needs a city."], DataValidationErrors.GetErrors(app.Find<TextBox>("CityBox")));
        Assert.False(app.Find<Button>("SaveButton").IsEffectivelyEnabled);
    }

    [AvaloniaFact]
    public void Revert_brings_back_fields_and_lines()
    {
        using var app = new DeskDriver(_store);
        var order = app.Select(0);
        var (customer, total, products) = (order.Customer, app.Text("TotalText"), Products(app));

        app.Type("CustomerBox", "Nobody");
        app.Type("PriceBox", "1");
        app.Click("RemoveLineButton");
        app.Click("AddLineButton");
        Assert.Equal([.. products.Skip(1), "New item"], Products(app));
        app.Click("RevertButton");

        Assert.Equal(products, Products(app));
        Assert.Equal((customer, total), (app.Find<TextBox>("CustomerBox").Text, app.Text("TotalText")));
        Assert.Equal((false, false), Enabled(app));
    }

    [AvaloniaFact]
    public void Save_names_the_changes_and_clears_the_marks()
    {
        using var app = new DeskDriver(_store);
        app.Select(0);
        app.Type("CityBox", "Lima");
        app.Type("QuantityBox", "50");

        app.Click("SaveButton");

        Assert.Equal("Saved order 100001: Lines[0].Quantity, City", app.Text("MessageText"));
        Assert.False(IsMarked(app, "CityBox") || IsMarked(app, "QuantityBox"));
        Assert.Equal((false, false), Enabled(app));
    }

    [AvaloniaFact]
    public void An_emptied_number_leaves_the_line_as_it_was()
    {
        using var app = new DeskDriver(_store);
        var order = app.Select(0);

        app.Type("QuantityBox", " ");
        app.Type("PriceBox", "cheap");

        Assert.False(order.IsChanged);
    }

    private static string[] Products(DeskDriver app) => [.. app.FindAll<TextBox>("ProductBox").Select(box => box.Text)];

    private static bool IsMarked(DeskDriver app, string name) => app.Find<Control>(name).Classes.Contains("changed");

    private static (bool Save, bool Revert) Enabled(DeskDriver app) =>
        (app.Find<Button>("SaveButton").IsEffectivelyEnabled, app.Find<Button>("RevertButton").IsEffectivelyEnabled);
}
