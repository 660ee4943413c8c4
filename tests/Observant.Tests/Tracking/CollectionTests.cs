using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Observant.Tests.Tracking;

public class CollectionTests
{
    [Fact]
    public void Membership_has_the_collections_path_and_an_item_its_current_index()
    {
        var order = Order.Saved(1, 2, 3);

        order.Lines[2].Price = 30;
        Assert.Equal("Lines[2].Price", order.GetChanges().Paths());

        order.Lines.RemoveAt(0);
        Assert.Equal("Lines Lines[1].Price", order.GetChanges().Paths());
    }

    [Fact]
    public void A_change_of_membership_shows_the_items_before_and_after()
    {
        var order = Order.Saved();
        order.Tags.Add("a");
        order.AcceptChanges();
        order.Tags.Add("b");

        var change = Assert.Single(order.GetChanges());
        order.Tags.Clear();

        Assert.Equal(["a"], (IEnumerable<string>)change.OriginalValue);
        Assert.Equal(["a", "b"], (IEnumerable<string>)change.CurrentValue);
        Assert.Equal(["a"], (IEnumerable<string>)order.GetOriginalValue("Tags"));
    }

    [Fact]
    public void Added_removed_and_modified_do_not_overlap()
    {
        var order = Order.Saved(1, 2, 3);
        order.Lines[0].Price = 10;
        order.Lines[1].Price = 20;
        order.Lines.RemoveAt(0);
        order.Lines.Add(new Line { Price = 4 });

        var changes = order.GetLinesChanges();

        Assert.Equal(("4", "10", "20"), (changes.Added.Prices(), changes.Removed.Prices(), changes.Modified.Prices()));
    }

    [Fact]
    public void An_item_removed_and_put_back_leaves_it_clean()
    {
        var order = Order.Saved(1, 2, 3);
        var line = order.Lines[1];

        Assert.Equal("IsChanged", order.Raises(() => order.Lines.Remove(line)));
        Assert.Equal("IsChanged", order.Raises(() => order.Lines.Insert(1, line)));
        Assert.False(order.IsChanged);
    }

    [Fact]
    public void A_move_is_a_change_until_it_is_reversed()
    {
        var order = Order.Saved(1, 2, 3);

        order.Lines.Move(0, 2);
        Assert.Equal("Lines", order.GetChanges().Paths());
        Assert.Empty(order.GetLinesChanges().Added);

        order.Lines.Move(2, 0);
        Assert.False(order.IsChanged);
    }

    [Fact]
    public void Reject_brings_back_cleared_items_in_their_old_order_with_their_old_values()
    {
        var order = Order.Saved(1, 2, 3);
        var lines = order.Lines.ToList();
        lines[0].Price = 10;
        order.Lines.Clear();
        lines[1].Price = 20;
        order.Lines.Add(lines[2]);

        order.RejectChanges();

        Assert.Equal(lines, order.Lines);
        Assert.Equal("1 2 3", order.Lines.Prices());
        Assert.Equal("IsChanged", order.Raises(() => lines[0].Price = 5));
    }

    [Fact]
    public void Reject_touches_only_the_rows_that_differ()
    {
        var order = Order.Saved(1, 2, 3, 4, 5, 6);
        order.Lines.RemoveAt(1);
        order.Lines.Insert(3, new Line());
        var events = new List<string>();
        order.Lines.CollectionChanged += (_, e) => events.Add($"{e.Action} {Math.Max(e.OldStartingIndex, e.NewStartingIndex)}");

        order.RejectChanges();

        Assert.Equal(["Add 1", "Remove 4"], events);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(500)]
    public void Reject_restores_a_long_shuffled_list(int untouched)
    {
        var order = Order.Saved([.. Enumerable.Range(0, 2000)]);
        var random = new Random(1);
        for (int i = 0; i < 1500; i++)
        {
            order.Lines.Move(random.Next(untouched, 2000), untouched);
        }

        order.RejectChanges();

        Assert.Equal(Enumerable.Range(0, 2000), order.Lines.Select(line => line.Price));
        Assert.False(order.IsChanged);
    }

    [Fact]
    public void An_item_moved_between_lists_goes_back()
    {
        var order = Order.Saved(1, 2);
        var line = order.Lines[0];
        order.Returns.Add(line);
        order.Lines.Remove(line);
        line.Price = 10;
        Assert.Same(line, Assert.Single(order.GetReturnsChanges().Added));
        Assert.Same(line, Assert.Single(order.GetLinesChanges().Removed));

        order.RejectChanges();

        Assert.Equal(("1 2", ""), (order.Lines.Prices(), order.Returns.Prices()));
    }

    [Fact]
    public void An_item_in_the_list_twice_is_followed_until_its_last_copy_goes()
    {
        var order = Order.Saved(1);
        var line = order.Lines[0];
        order.Lines.Add(line);
        Assert.Same(line, Assert.Single(order.GetLinesChanges().Added));
        order.AcceptChanges();

        line.Price = 2;
        Assert.Equal("Lines[0].Price Lines[1].Price", order.GetChanges().Paths());
        Assert.Single(order.GetLinesChanges().Modified);

        order.Lines.RemoveAt(0);
        order.AcceptChanges();
        Assert.Equal("IsChanged", order.Raises(() => line.Price = 3));

        order.Lines.RemoveAt(0);
        order.AcceptChanges();
        Assert.Equal("", order.Raises(line.RejectChanges));
    }

    [Fact]
    public void Plain_values_are_compared_by_equality_nulls_included()
    {
        var order = Order.Saved();
        order.Tags.Add("aa");
        order.Tags.Add(null);
        order.AcceptChanges();

        order.Tags[0] = new string('a', 2);
        Assert.False(order.IsChanged);

        order.Tags[1] = "aa";
        Assert.Equal(["aa"], order.GetTagsChanges().Added);
        Assert.Null(Assert.Single(order.GetTagsChanges().Removed));
    }

    [Fact]
    public void A_replaced_collection_comes_back_with_its_old_items()
    {
        var order = Order.Saved(1, 2);
        var original = order.Lines;
        original.RemoveAt(0);
        var replacement = order.Lines = [new Line { Price = 9 }];
        original.Clear();

        order.RejectChanges();

        Assert.Same(original, order.Lines);
        Assert.Equal(("1 2", "9"), (original.Prices(), replacement.Prices()));
        Assert.Equal("", order.Raises(replacement.Clear));
    }

    [Fact]
    public void A_collection_replaced_by_null_has_all_its_items_removed()
    {
        var order = Order.Saved(1, 2);
        var original = order.Lines;

        order.Lines = null;
        Assert.Equal("1 2", order.GetLinesChanges().Removed.Prices());
        Assert.Same(original, order.GetOriginalValue("Lines"));

        order.Lines = original;
        Assert.False(order.IsChanged);
    }

    [Fact]
    public void A_collection_with_two_owners_is_restored_for_both()
    {
        var (first, second) = (Order.Saved(1, 2), Order.Saved());
        second.Lines = first.Lines;
        second.AcceptChanges();
        first.Lines.Clear();
        Assert.True(second.IsChanged);

        first.RejectChanges();

        Assert.False(second.IsChanged);
    }

    [Fact]
    public void An_accept_from_an_earlier_handler_does_not_count_the_event_twice()
    {
        var order = new Order();
        var lines = new ObservableCollection<Line>();
        lines.CollectionChanged += (_, _) => order.AcceptChanges();
        order.Lines = lines;
        var twice = new Line();

        lines.Add(twice);
        lines.Add(twice);
        lines.Add(new Line());
        lines.Move(0, 2);

        Assert.False(order.IsChanged);
    }

    [Fact]
    public void A_later_handler_sees_the_owner_changed()
    {
        var order = new Order();
        var seen = new List<(NotifyCollectionChangedAction, bool)>();
        order.Tags.CollectionChanged += (_, e) => seen.Add((e.Action, order.IsChanged));

        order.Tags.Add("a");
        order.RejectChanges();

        Assert.Equal([(NotifyCollectionChangedAction.Add, true), (NotifyCollectionChangedAction.Remove, false)], seen);
    }
}
