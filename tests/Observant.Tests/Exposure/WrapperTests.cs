using System.Collections;
using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;
using Observant.Tests.Collections;
using Observant.Tests.Properties;

namespace Observant.Tests.Exposure;

public partial class WrapperTests
{
    private readonly Shelf _shelf = new();

    [Theory]
    [InlineData(nameof(Shelf.Derived), typeof(ReadOnlyObservableCollection<int>))]
    [InlineData(nameof(Shelf.Declared), typeof(ReadOnlyCollection<int>))]
    [InlineData(nameof(Shelf.Jagged), typeof(ReadOnlyCollection<int[]>))]
    [InlineData(nameof(Shelf.Bound), typeof(ReadOnlyCollection<int>))]
    [InlineData(nameof(Shelf.Sorted), typeof(ReadOnlyDictionary<string, int>))]
    [InlineData(nameof(Shelf.Shared), typeof(ReadOnlyDictionary<string, int>))]
    [InlineData(nameof(Shelf.Ordered), typeof(ReadOnlyDictionary<string, int>))]
    [InlineData(nameof(Shelf.Tags), typeof(IReadOnlyCollection<string>))]
    [InlineData(nameof(Shelf.Linked), typeof(IReadOnlyCollection<int>))]
    [InlineData(nameof(Shelf.Numbers), typeof(ReadOnlyCollection<int>))]
    public void Each_collection_of_the_BCL_gets_one_wrapper_of_the_right_type(string name, Type type)
    {
        var property = typeof(Shelf).GetProperty(name);

        Assert.Equal((type, false), (property.PropertyType, property.CanWrite));
        Assert.Same(property.GetValue(_shelf), property.GetValue(_shelf));
        Assert.Single((IEnumerable)property.GetValue(_shelf));
    }

    [Fact]
    public void A_set_keeps_its_comparer_and_cannot_be_cast_back()
    {
        var tags = Assert.IsAssignableFrom<IReadOnlySet<string>>(_shelf.Tags);

        Assert.True(tags.Contains("NEW") && tags.SetEquals(["New"]) && tags.IsProperSubsetOf(["new", "old"]) && !tags.Overlaps(["old"]));
        Assert.IsNotAssignableFrom<ICollection<string>>(tags);
    }

    [Fact]
    public void An_observable_wrapper_passes_changes_on()
    {
        List<NotifyCollectionChangedAction> actions = [];
        ((INotifyCollectionChanged)_shelf.Derived).CollectionChanged += (_, e) => actions.Add(e.Action);

        _shelf.Add(2);

        Assert.Equal([NotifyCollectionChangedAction.Add], actions);
        Assert.Equal([1, 2], _shelf.Derived);
    }

    [Fact]
    public void Setting_a_notifying_collection_raises_its_wrapper_too()
    {
        var basket = new Basket();

        Assert.Null(basket.View);
        Assert.Equal("Items View", Events.Of(basket, () => basket.Items = [1]));
        Assert.Equal([1], basket.View);
    }

    [Fact]
    public void A_replaced_collection_of_a_type_parameter_is_followed()
    {
        var holder = new Holder<int[]>();
        holder.Keep([1]);
        Assert.Equal([1], holder.Items);

        holder.Keep([2]);

        Assert.Equal([2], holder.Items);
    }

    [Fact]
    public void A_class_that_only_exposes_has_no_event_and_reading_again_allocates_nothing()
    {
        Assert.IsNotAssignableFrom<INotifyPropertyChanged>(_shelf);
        Assert.Equal(0, Memory.Allocated(() => _ = _shelf.Tags.Count + _shelf.Numbers.Count + _shelf.Derived.Count));
    }

    private sealed class Lines : ObservableCollection<int>;

    private sealed partial class Shelf
    {
        [ExposeReadOnly] private readonly Lines _derived = [1];
        [ExposeReadOnly] private readonly IList<int> _declared = [1];
        [ExposeReadOnly] private readonly int[][] _jagged = [[1]];
        [ExposeReadOnly] private readonly BindingList<int> _bound = [1];
        [ExposeReadOnly] private readonly SortedList<string, int> _sorted = new() { ["a"] = 1 };
        [ExposeReadOnly] private readonly ConcurrentDictionary<string, int> _shared = new() { ["a"] = 1 };
        [ExposeReadOnly] private readonly OrderedDictionary<string, int> _ordered = new() { ["a"] = 1 };
        [ExposeReadOnly] private readonly SortedSet<string> _tags = new(StringComparer.OrdinalIgnoreCase) { "new" };
        [ExposeReadOnly] private readonly LinkedList<int> _linked = new([1]);

        [ExposeReadOnly(Name = "Numbers")] private List<int> Store { get; set; } = [1];

        public void Add(int number) => _derived.Add(number);
    }

    private sealed partial class Holder<TList>
        where TList : IList<int>
    {
        [ExposeReadOnly] private TList _items;

        public void Keep(TList items) => _items = items;
    }

    private sealed partial class Basket
    {
        [Notify, ExposeReadOnly(Name = "View")] internal partial List<int>? Items { get; set; }
    }
}
