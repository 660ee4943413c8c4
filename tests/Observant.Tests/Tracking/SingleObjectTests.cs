namespace Observant.Tests.Tracking;

public partial class SingleObjectTests
{
    [Fact]
    public void Initializers_are_the_originals()
    {
        var guest = new Guest();

        Assert.False(guest.IsChanged);
        Assert.Equal(1, guest.GetOriginalValue("Table"));
        Assert.Empty(guest.GetChanges());
        Assert.Empty(guest.GetAssignments());
    }

    [Fact]
    public void IsChanged_is_raised_last_and_only_when_it_flips()
    {
        var guest = new Guest();

        Assert.Equal("Name IsChanged", guest.Raises(() => guest.Name = "Ada"));
        Assert.Equal("Table", guest.Raises(() => guest.Table = 2));
        Assert.Equal("Name", guest.Raises(() => guest.Name = null));
        Assert.Equal("Table IsChanged", guest.Raises(() => guest.Table = 1));
        Assert.False(guest.IsChanged);
    }

    [Fact]
    public void An_equal_value_is_an_assignment_and_no_change()
    {
        var guest = new Guest();

        Assert.Equal("", guest.Raises(() => guest.Vegan = false));

        Assert.True(guest.WasAssigned("Vegan"));
        Assert.False(guest.HasChanged("Vegan"));
        Assert.False(guest.WasAssigned("Name"));
    }

    [Fact]
    public void Changes_come_in_declaration_order_with_both_values()
    {
        var guest = new Guest { Vegan = false, Table = 5, Name = "Ada" };
        guest.Table = 6;

        Assert.Equal(["Name: null -> Ada", "Table: 1 -> 6"], guest.GetChanges().Select(change => change.ToString()));
        Assert.Equal("Name Table Vegan", guest.GetAssignments().Paths());
    }

    [Fact]
    public void Accept_makes_new_originals_and_clears_assignments()
    {
        var guest = new Guest { Table = 5, Vegan = false };

        Assert.Equal("IsChanged", guest.Raises(guest.AcceptChanges));

        Assert.Empty(guest.GetAssignments());
        Assert.Equal("Table IsChanged", guest.Raises(() => guest.Table = 1));
        Assert.Equal(5, guest.GetOriginalValue("Table"));
    }

    [Fact]
    public void Reject_restores_every_value_before_it_notifies()
    {
        var guest = new Guest { Name = "Ada", Table = 5, Vegan = false };
        guest.PropertyChanged += (_, _) => Assert.Equal((null, 1, false), (guest.Name, guest.Table, guest.IsChanged));

        Assert.Equal("Name Table IsChanged", guest.Raises(guest.RejectChanges));
        Assert.Empty(guest.GetAssignments());
    }

    [Fact]
    public void RejectChange_leaves_the_other_properties()
    {
        var guest = new Guest { Name = "Ada", Table = 5 };

        Assert.Equal("Table", guest.Raises(() => guest.RejectChange("Table")));
        Assert.Equal("Name", guest.GetAssignments().Paths());
        Assert.Equal("Name IsChanged", guest.Raises(() => guest.RejectChange("Name")));
    }

    [Theory]
    [InlineData("Tabel")]
    [InlineData("table")]
    [InlineData("Search")]
    [InlineData("")]
    [InlineData(null)]
    public void An_unknown_name_throws_and_lists_the_tracked_ones(string? name)
    {
        var (guest, touched) = (new Guest(), new Guest { Table = 2 });
        Action[] calls =
        [
            () => guest.HasChanged(name), () => guest.WasAssigned(name), () => guest.GetOriginalValue(name),
            () => guest.RejectChange(name), () => touched.HasChanged(name), () => touched.WasAssigned(name),
        ];

        Assert.All(calls, call => Assert.Contains("Name, Table, Vegan.", Assert.Throws<ArgumentException>(call).Message));
    }

    [Fact]
    public void Untracked_and_init_properties_are_no_changes()
    {
        var guest = new Guest { Search = "a" };
        var reading = new Reading { Id = 7 };

        guest.RejectChanges();

        Assert.Equal("a", guest.Search);
        Assert.False(reading.IsChanged);
        Assert.Empty(reading.GetAssignments());
    }

    [Fact]
    public void NaN_set_back_is_no_change()
    {
        var reading = new Reading { Level = 1 };

        reading.Level = double.NaN;

        Assert.False(reading.IsChanged);
    }

    [Fact]
    public void A_comparer_decides_what_is_a_change_and_reject_still_restores_the_exact_original()
    {
        var reading = new Reading { Unit = "m" };
        reading.Unit = "KG";
        Assert.False(reading.IsChanged);

        Assert.Equal("Unit", reading.Raises(reading.RejectChanges));
        Assert.Equal("kg", reading.Unit);
    }

    [Fact]
    public void A_property_that_always_notifies_is_unchanged_once_set_back()
    {
        var reading = new Reading { Pulse = 1 };

        Assert.Equal("Pulse IsChanged", reading.Raises(() => reading.Pulse = 0));
        Assert.Equal("Pulse", reading.Raises(() => reading.Pulse = 0));
    }

    [Fact]
    public void A_child_without_TrackDeep_is_tracked_by_reference()
    {
        var reading = new Reading { Place = new Address() };
        reading.AcceptChanges();

        reading.Place.City = "Oslo";

        Assert.False(reading.IsChanged);
    }

    [Fact]
    public void A_generic_class_tracks_its_type_parameter()
    {
        var box = new Box<int?> { Content = 3 };

        Assert.Null(box.GetOriginalValue("Content"));
        box.RejectChanges();
        Assert.Null(box.Content);
    }

    [Fact]
    public void A_memberwise_clone_has_state_of_its_own()
    {
        var source = new Box<int> { Content = 1 };
        var clone = source.Clone();

        clone.AcceptChanges();
        clone.Content = 0;

        Assert.Equal("Content: 0 -> 1", Assert.Single(source.GetChanges()).ToString());
        Assert.Equal("Content: 1 -> 0", Assert.Single(clone.GetChanges()).ToString());
    }

    [Fact]
    public void A_volatile_field_is_tracked()
    {
        var reading = new Reading { IsLive = true };

        Assert.Equal("IsLive IsChanged", reading.Raises(reading.RejectChanges));
    }

    [TrackChanges]
    private sealed partial class Reading
    {
        [Notify] private volatile bool _isLive;
        [Notify(Comparer = typeof(IgnoreCase))] private string _unit = "kg";

        public partial int Id { get; init; }

        public partial double Level { get; set; } = double.NaN;

        [Notify(Equality = Equality.None)] public partial int Pulse { get; set; }

        public partial Address Place { get; set; }
    }

    [TrackChanges]
    private sealed partial class Box<T>
    {
        public partial T Content { get; set; }

        public Box<T> Clone() => (Box<T>)MemberwiseClone();
    }

    private sealed class IgnoreCase : IEqualityComparer<string>
    {
        public bool Equals(string x, string y) => StringComparer.OrdinalIgnoreCase.Equals(x, y);

        public int GetHashCode(string obj) => StringComparer.OrdinalIgnoreCase.GetHashCode(obj);
    }
}
