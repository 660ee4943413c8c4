using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Observant.Tests.Tracking;

public partial class CollectionKindTests
{
    private readonly Shelf _shelf = new();

    [Fact]
    public void A_large_range_is_followed_and_undone_by_one_Reset()
    {
        _shelf.List.AddRange(Enumerable.Range(0, 2000).Select(price => new Line { Price = price }));
        _shelf.AcceptChanges();
        _shelf.List[1999].Price = -1;
        Assert.Equal("List[1999].Price", _shelf.GetChanges().Paths());
        _shelf.List.RemoveAll(line => line.Price % 2 != 0);
        var events = new List<NotifyCollectionChangedAction>();
        _shelf.List.CollectionChanged += (_, e) => events.Add(e.Action);

        _shelf.RejectChanges();

        Assert.Equal(Enumerable.Range(0, 2000), _shelf.List.Select(line => line.Price));
        Assert.Equal([NotifyCollectionChangedAction.Reset], events);
    }

    [Fact]
    public void Accept_and_reject_see_changes_whose_events_are_deferred()
    {
        using (_shelf.List.DeferNotifications())
        {
            _shelf.List.Add(new Line { Price = 1 });
            _shelf.AcceptChanges();
            _shelf.List.Add(new Line { Price = 2 });
            _shelf.RejectChanges();
        }

        Assert.Equal("1", _shelf.List.Prices());
        Assert.False(_shelf.IsChanged);
    }

    [Fact]
    public void A_concurrent_list_is_followed_through_many_writers()
    {
        Parallel.For(0, 2000, _shelf.Concurrent.Add);

        Assert.Equal(Enumerable.Range(0, 2000), _shelf.GetConcurrentChanges().Added.Order());
        _shelf.RejectChanges();
        Assert.Empty(_shelf.Concurrent);
        Assert.False(_shelf.IsChanged);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Events_of_many_items_are_followed_with_or_without_an_index(bool withIndex)
    {
        _shelf.Batches.Add(new Line { Price = 1 });
        _shelf.AcceptChanges();
        List<Line> batch = [new Line(), new Line()];

        _shelf.Batches.Prepend(batch, withIndex);
        _shelf.AcceptChanges();
        batch[1].Price = 5;

        Assert.Equal("Batches[1].Price", _shelf.GetChanges().Paths());
    }

    [Fact]
    public void A_set_is_tracked_by_membership_alone()
    {
        _shelf.Set.Add(1);
        _shelf.Set.Add(2);
        _shelf.AcceptChanges();

        _shelf.Set.Remove(1);
        _shelf.Set.Add(1);
        Assert.False(_shelf.IsChanged);

        _shelf.Set.Remove(2);
        _shelf.Set.Add(3);
        Assert.Equal([3], _shelf.GetSetChanges().Added);
        _shelf.RejectChanges();
        Assert.Equal([1, 2], _shelf.Set.Order());
    }

    [Fact]
    public void A_tracked_class_that_is_a_collection_has_its_properties_and_its_items_followed()
    {
        _shelf.Group.Title = "a";
        _shelf.Group.Add(1);
        Assert.Equal("Group Group.Title", _shelf.GetChanges().Paths());

        _shelf.RejectChanges();

        Assert.Equal((null, 0), (_shelf.Group.Title, _shelf.Group.Count));
    }

    [TrackChanges]
    private sealed partial class Group : ObservableCollection<int>
    {
        public partial string Title { get; set; }
    }

    [TrackChanges]
    private sealed partial class Shelf
    {
        [TrackDeep] public partial Group Group { get; } = [];

        [TrackDeep] public partial ObservableList<Line> List { get; } = [];

        [TrackDeep] public partial ConcurrentObservableList<int> Concurrent { get; } = [];

        [TrackDeep] public partial BatchList Batches { get; } = [];

        [TrackDeep] public partial Microsoft.EntityFrameworkCore.ChangeTracking.ObservableHashSet<int> Set { get; } = [];
    }

    private sealed class BatchList : ObservableCollection<Line>
    {
        public void Prepend(List<Line> lines, bool withIndex)
        {
            ((List<Line>)Items).InsertRange(0, lines);
            OnCollectionChanged(new(NotifyCollectionChangedAction.Add, lines, withIndex ? 0 : -1));
        }
    }
}
