namespace Observant.Tests.Tracking;

public class EditTests
{
    [Fact]
    public void Cancel_returns_to_the_first_begin_and_not_to_the_originals()
    {
        var guest = new Guest { Table = 2 };
        guest.BeginEdit();
        guest.Table = 3;
        guest.BeginEdit();
        guest.Name = "Ada";

        Assert.Equal("Name Table", guest.Raises(guest.CancelEdit));

        Assert.Equal("Table: 1 -> 2", Assert.Single(guest.GetAssignments()).ToString());
        Assert.True(guest.IsChanged);
    }

    [Fact]
    public void A_value_that_cancel_restored_is_a_change_until_it_is_set_back()
    {
        var guest = new Guest { Table = 2 };
        guest.BeginEdit();
        guest.Table = 3;

        Assert.Equal("Table", guest.Raises(guest.CancelEdit));
        Assert.Equal("Table", guest.Raises(() => guest.Table = 4));
        Assert.Equal("Table IsChanged", guest.Raises(() => guest.Table = 1));
    }

    [Fact]
    public void End_keeps_the_edit_as_a_change()
    {
        var guest = new Guest();
        guest.BeginEdit();
        guest.Table = 3;

        guest.EndEdit();
        guest.CancelEdit();

        Assert.Equal("Table: 1 -> 3", Assert.Single(guest.GetChanges()).ToString());
    }

    [Fact]
    public void End_and_cancel_do_nothing_without_a_begin()
    {
        var guest = new Guest { Table = 2 };

        Assert.Equal("", guest.Raises(guest.CancelEdit) + guest.Raises(guest.EndEdit));
        Assert.True(guest.IsChanged);
    }

    [Fact]
    public void After_an_accept_during_the_edit_the_cancelled_values_are_changes()
    {
        var guest = new Guest { Name = "Ada" };
        guest.BeginEdit();
        guest.Table = 3;
        guest.AcceptChanges();

        Assert.Equal("Table IsChanged", guest.Raises(guest.CancelEdit));

        Assert.Equal("Table: 3 -> 1", Assert.Single(guest.GetAssignments()).ToString());
    }

    [Fact]
    public void After_a_reject_during_the_edit_cancel_brings_the_earlier_changes_back()
    {
        var guest = new Guest { Table = 2 };
        guest.BeginEdit();
        guest.RejectChanges();

        guest.CancelEdit();

        Assert.Equal("Table: 1 -> 2", Assert.Single(guest.GetChanges()).ToString());
    }

    [Fact]
    public void Cancel_goes_down_deep_members()
    {
        var order = Order.Saved(1, 2);
        var address = order.Address;
        order.Lines[0].Price = 10;
        order.BeginEdit();
        order.Lines[0].Price = 11;
        order.Lines.RemoveAt(0);
        order.Lines.Add(new Line());
        order.Address = new Address();
        address.City = "Rome";
        address.AcceptChanges();

        order.CancelEdit();

        Assert.Same(address, order.Address);
        Assert.Equal(
            ["Address.City: Rome -> Oslo", "Lines[0].Price: 1 -> 10"], order.GetChanges().Select(change => change.ToString()));
    }
}
