namespace Observant.Tests.Tracking;

public class HandlerTests
{
    private static void Fail() => throw new InvalidOperationException("from a handler");

    private static Order Edited()
    {
        var order = Order.Saved(1, 2, 3);
        order.Note = "rush";
        order.Address.City = "Rome";
        order.Lines[0].Price = 10;
        order.Lines.Clear();
        order.Tags.Add("a");
        return order;
    }

    private static void AssertRestored(Order order)
    {
        Assert.Equal((null, "Oslo", "1 2 3", 0), (order.Note, order.Address.City, order.Lines.Prices(), order.Tags.Count));
        Assert.False(order.IsChanged);
    }

    [Fact]
    public void A_property_handler_that_throws_does_not_stop_a_reject()
    {
        var order = Edited();
        order.Once("Note", Fail);

        Assert.Equal("IsChanged", order.Raises(() => Assert.Throws<InvalidOperationException>(order.RejectChanges)));

        AssertRestored(order);
    }

    [Fact]
    public void A_collection_handler_that_always_throws_does_not_stop_a_reject()
    {
        var order = Edited();
        order.Lines.CollectionChanged += (_, _) => Fail();

        Assert.Equal("from a handler", Assert.Throws<InvalidOperationException>(order.RejectChanges).Message);

        AssertRestored(order);
    }

    [Fact]
    public void An_edit_by_a_handler_during_a_reject_is_a_new_change()
    {
        var order = Edited();
        order.Once("Note", () => order.Address.City = "Bern");

        Assert.Equal("Note", order.Raises(order.RejectChanges));

        Assert.Equal("Address.City: Oslo -> Bern", Assert.Single(order.GetChanges()).ToString());
    }

    [Fact]
    public void An_edit_by_a_collection_handler_during_a_reject_is_a_new_change()
    {
        var order = Edited();
        order.Lines.CollectionChanged += (_, _) => order.Note = $"{order.Lines.Count} lines";

        order.RejectChanges();

        Assert.Equal("Note: null -> 3 lines", Assert.Single(order.GetChanges()).ToString());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_collection_handler_may_accept_or_reject_during_a_reject(bool accept)
    {
        var order = Edited();
        Action nested = accept ? order.AcceptChanges : order.RejectChanges;
        order.Lines.CollectionChanged += (_, _) => nested();

        order.RejectChanges();

        AssertRestored(order);
    }

    [Fact]
    public void A_handler_that_throws_during_a_set_still_lets_IsChanged_through()
    {
        var order = Order.Saved();
        order.Address.Once("City", Fail);

        Assert.Equal("IsChanged", order.Raises(() => Assert.Throws<InvalidOperationException>(() => order.Address.City = "")));
        Assert.True(order.IsChanged);

        order.RejectChanges();
        order.Once("Address", Fail);
        Assert.Equal("IsChanged", order.Raises(() => Assert.Throws<InvalidOperationException>(() => order.Address = null)));
    }

    [Fact]
    public void One_owners_throwing_handler_does_not_cost_another_its_event()
    {
        var (first, second) = (Order.Saved(), Order.Saved());
        second.Address = first.Address;
        second.AcceptChanges();
        first.Once("IsChanged", Fail);

        Assert.Equal("IsChanged", second.Raises(() => Assert.Throws<InvalidOperationException>(() => first.Address.City = "")));
    }

    [Fact]
    public void A_handler_that_sets_the_value_back_leaves_IsChanged_unraised()
    {
        var guest = new Guest();
        guest.Once("Table", () => guest.Table = 1);

        Assert.Equal("Table Table", guest.Raises(() => guest.Table = 2));
    }

    [Fact]
    public void A_handler_that_accepts_and_sets_again_starts_a_new_change()
    {
        var guest = new Guest { Name = "Ada" };
        guest.Once("IsChanged", () =>
        {
            guest.AcceptChanges();
            guest.Table = 2;
        });

        guest.AcceptChanges();

        Assert.Equal("Table", guest.GetChanges().Paths());
    }

    [Fact]
    public void A_handler_may_save_as_soon_as_anything_changes()
    {
        var order = Order.Saved(1);
        order.PropertyChanged += (_, _) => order.AcceptChanges();

        order.Lines[0].Price = 2;
        order.Lines.Add(new Line { Price = 3 });
        order.Note = "a";
        order.RejectChanges();

        Assert.Equal(("2 3", "a"), (order.Lines.Prices(), order.Note));
    }
}
