namespace Observant.Tests.Collections;

public partial class SortableTests
{
    private readonly Row _low = new() { Id = 1, Name = null, Day = DayOfWeek.Monday, Due = null, Key = 1.5 };
    private readonly Row _high = new() { Id = 2, Name = "b", Day = DayOfWeek.Friday, Due = DateTime.MinValue, Key = 2.5 };

    [Theory]
    [InlineData("Id")]
    [InlineData("Key")]
    [InlineData("Name")]
    [InlineData("Day")]
    [InlineData("Due")]
    [InlineData("Length")]
    public void Inherited_generated_nullable_and_computed_properties_sort_without_boxing(string name)
    {
        var ascending = Row.ComparerFor(name);

        Assert.Equal([null, _low, _high], new[] { _high, null, _low }.Order(ascending));
        Assert.Equal([_high, _low, null], new[] { _low, null, _high }.Order(Row.ComparerFor(name, descending: true)));
        Assert.Equal(0, Memory.Allocated(() => _ = ascending.Compare(_low, _high)));
    }

    [Theory]
    [InlineData("name")]
    [InlineData("Tags")]
    [InlineData("Secret")]
    [InlineData(null)]
    public void Any_other_name_is_refused_with_the_names_that_work(string? name) =>
        Assert.Contains("Length", Assert.Throws<ArgumentException>("propertyName", () => Row.ComparerFor(name)).Message);

    [Fact]
    public void A_generic_base_sorts_by_its_constrained_type_parameter() =>
        Assert.True(Entity<double>.ComparerFor("Key").Compare(_low, _high) < 0);

    [Sortable]
    private partial class Entity<TKey>
        where TKey : IComparable<TKey>
    {
        [Notify] private TKey _key;

        public int Id { get; init; }
    }

    [Notify, Sortable]
    private sealed partial class Row : Entity<double>
    {
        [Notify] private string? _name;

        public partial DayOfWeek Day { get; set; }

        public partial DateTime? Due { get; set; }

        public int Length => Name?.Length ?? 0;

        public List<string> Tags { get; } = [];

        internal int Secret { get; set; }
    }
}
