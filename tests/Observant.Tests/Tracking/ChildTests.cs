namespace Observant.Tests.Tracking;

public partial class ChildTests
{
    [Fact]
    public void A_change_bubbles_and_setting_it_back_cleans_the_owner()
    {
        var order = Order.Saved();

        Assert.Equal("IsChanged", order.Raises(() => order.Address.City = "Rome"));
        Assert.True(order.HasChanged("Address"));
        Assert.False(order.WasAssigned("Address"));
        Assert.Equal("Address.City: Oslo -> Rome", Assert.Single(order.GetChanges()).ToString());
        Assert.Equal("", order.Raises(() => order.Address.City = "Bern"));
        Assert.Equal("IsChanged", order.Raises(() => order.Address.City = "Oslo"));
        Assert.Equal("Address.City", order.GetAssignments().Paths());
    }

    [Fact]
    public void The_owner_is_up_to_date_in_the_childs_handler()
    {
        var order = Order.Saved();
        bool? seen = null;
        order.Address.Once("City", () => seen = order.IsChanged);

        order.Address.City = "Rome";

        Assert.True(seen);
    }

    [Fact]
    public void A_child_that_was_edited_and_replaced_comes_back_with_its_old_values()
    {
        var order = Order.Saved();
        var original = order.Address;
        original.City = "Rome";
        var replacement = order.Address = new Address { City = "Bern" };
        Assert.Equal("Address", order.GetChanges().Paths());
        Assert.Equal("Address Address.City", order.GetAssignments().Paths());
        Assert.Same(original, order.GetOriginalValue("Address"));

        Assert.Equal("Address IsChanged", order.Raises(order.RejectChanges));

        Assert.Same(original, order.Address);
        Assert.Equal(("Oslo", "Bern"), (original.City, replacement.City));
    }

    [Fact]
    public void A_replaced_child_is_let_go_and_keeps_its_changes_on_accept()
    {
        var order = Order.Saved();
        var original = order.Address;
        original.City = "Rome";
        order.Address = null;

        order.AcceptChanges();

        Assert.True(original.IsChanged);
        Assert.Equal("", order.Raises(original.RejectChanges));
    }

    [Fact]
    public void A_child_put_back_brings_the_changes_made_while_it_was_away()
    {
        var order = Order.Saved();
        var original = order.Address;
        order.Address = null;
        original.AcceptChanges();
        original.City = "Rome";

        order.Address = original;

        Assert.Equal("Address.City", order.GetChanges().Paths());
    }

    [Fact]
    public void A_shared_child_bubbles_to_each_owner_and_either_can_reject_it()
    {
        var (first, second) = (Order.Saved(), Order.Saved());
        second.Address = first.Address;
        second.AcceptChanges();

        first.Address.City = "Rome";
        Assert.True(first.IsChanged && second.IsChanged);

        Assert.Equal("IsChanged", second.Raises(first.RejectChanges));
        Assert.False(second.IsChanged);
    }

    [Fact]
    public void A_child_held_twice_is_listed_under_both_members()
    {
        var child = new Node();
        var root = new Node { Left = child, Right = child };
        root.AcceptChanges();

        Assert.Equal("IsChanged", root.Raises(() => child.Value = 1));
        Assert.Equal("Left.Value Right.Value", root.GetChanges().Paths());
    }

    [Fact]
    public void RejectChange_goes_down_one_member()
    {
        var order = Order.Saved(1);
        order.Address.City = "Rome";
        order.Lines[0].Price = 2;

        order.RejectChange("Lines");

        Assert.Equal("Address.City", order.GetChanges().Paths());
    }

    [Fact]
    public void Accept_and_reject_clear_the_assignments_of_an_unchanged_child()
    {
        var order = Order.Saved();

        order.Address.City = "Oslo";
        order.AcceptChanges();
        Assert.Empty(order.GetAssignments());

        order.Address.City = "Oslo";
        order.RejectChanges();
        Assert.Empty(order.GetAssignments());
    }

    [Fact]
    public void A_value_that_a_constructor_writes_to_the_field_is_the_original()
    {
        var address = new Address();
        var parcel = new Parcel(address);
        Assert.False(parcel.HasChanged("To"));

        address.City = "Rome";

        Assert.Equal("Weight To.City", parcel.GetChanges().Paths());
    }

    [Fact]
    public void Children_are_told_apart_by_reference_even_if_they_are_equal()
    {
        var original = new Keyed();
        var drawer = new Drawer { Key = original };
        drawer.AcceptChanges();

        drawer.Key = new Keyed();

        Assert.True(drawer.IsChanged);
        drawer.RejectChanges();
        Assert.Same(original, drawer.Key);
    }

    [TrackChanges]
    private sealed partial class Parcel
    {
        [Notify] private int _weight;
        [Notify, TrackDeep] private Address _to;

        public Parcel(Address to)
        {
            Weight = 1;
            _to = to;
            InitializeObservant();
        }
    }

    [TrackChanges]
    private sealed partial class Keyed
    {
        public partial int Id { get; set; }

        public override bool Equals(object obj) => obj is Keyed other && other.Id == Id;

        public override int GetHashCode() => Id;
    }

    [TrackChanges]
    private sealed partial class Drawer
    {
        [TrackDeep] public partial Keyed Key { get; set; }
    }
}
