using System.Collections.Specialized;
using System.ComponentModel;
using Observant.Tests.Collections;
using Observant.Tests.Computed;
using Observant.Tests.Threads;
using ReleasedLibrary;
using Line = ReleasedLibrary.Line;

namespace Observant.Tests.Released;

/// <summary>What version 1.0 generated, on today's run time.</summary>
public class ReleasedCodeTests
{
    [Fact]
    public void Setters_hooks_and_records_work()
    {
        var (gauge, point) = (new Gauge(), new Point());

        Assert.Equal("Level Reading Text", Raised.By(gauge, () => gauge.Level = 99));
        Assert.Equal(["0 to 10"], gauge.Log);
        Assert.Equal("X Twice", Raised.By(point, () => point.X = 1));
        Assert.True(Gauge.ComparerFor("Level").Compare(gauge, new Gauge()) > 0);
    }

    [Fact]
    public void Deferral_raises_each_name_once()
    {
        var box = new Box();
        Assert.Equal("Width Area Height", Raised.By(box, () =>
        {
            using var scope = box.DeferNotifications();
            (box.Width, box.Width, box.Height) = (1, 2, 3);
        }));
    }

    [Fact]
    public void A_command_on_a_foreign_base_follows_a_child()
    {
        var sender = new Sender();
        int refreshes = 0;
        sender.Send.CanExecuteChanged += (_, _) => refreshes++;

        Assert.Equal("CanSend", Raised.By(sender, () => sender.Gauge.Level = 1));
        Assert.Equal(1, refreshes);
    }

    [Fact]
    public void Paths_follow_children_and_items()
    {
        var (first, second, child) = (new Node(), new Node(), new Node());
        var node = new LabelledNode { Parent = first };

        Assert.Equal("Depth Label", Raised.By(node, () => first.Offset = 1));
        node.Parent = second;
        Assert.Equal("", Raised.By(node, () => first.Offset = 2));
        Assert.Equal("Below Below", Raised.By(node, () => { node.Children.Add(child); child.Offset = 1; }));
    }

    [Fact]
    public void A_long_chain_needs_no_stack_and_a_cycle_ends()
    {
        var first = new Node();
        var last = Enumerable.Range(0, 50_000).Aggregate(first, (parent, _) => new Node { Parent = parent });
        Assert.Equal("Depth", Raised.By(last, () => first.Offset = 1));

        Node left = new(), right = new() { Parent = left };
        left.Parent = right;
        Assert.Equal("Offset Depth Depth", Raised.By(left, () => left.Offset = 1));
    }

    [Fact]
    public void A_child_keeps_no_parent_alive()
    {
        var child = new Node();
        Assert.True(Memory.IsCollected(() =>
        {
            var parent = new Node { Parent = child };
            parent.PropertyChanged += (_, _) => { };
            return parent;
        }));
        GC.KeepAlive(child);
    }

    [Fact]
    public void A_graph_is_tracked_and_rejected()
    {
        var order = Saved(1, 2, 3);

        Raised.Exactly("Total CanSave IsChanged", order, () => order.Lines[0].Price = 10);
        (order.Lines[1].Quantity, order.Gift) = (5, new Line());
        Assert.Equal(["Lines[0].Price", "Lines[1].Quantity", "Gift"], order.GetChanges().Select(change => change.Path));
        Assert.Equal(2, order.GetLinesChanges().Modified.Count);
        Raised.Exactly("Gift Total CanSave IsChanged Rejects", order, order.RejectChanges);
        Assert.Equal((6, false), (order.Total, order.IsChanged));
    }

    [Fact]
    public void Answers_are_raised_and_an_edit_is_cancelled()
    {
        var order = Saved(1);
        var line = order.Lines[0];
        order.BeginEdit();

        Raised.Exactly("Price Amount IsPriceChanged IsChanged", line, () => line.Price = 2);
        order.CancelEdit();
        Assert.Equal((1, false), (line.Price, order.IsChanged));
    }

    [Fact]
    public void Views_wrappers_and_collection_hooks_work()
    {
        var board = new Board();
        var bound = new BoundCopy<Line>(board.Matches);
        board.Add(Enumerable.Range(0, 200).Select(price => new Line { Price = price }));

        Assert.Contains("Shown", Raised.By(board, () => board.Least.Level = 5));
        bound.ShouldBe(board.Lines.Skip(5));
        Assert.Equal(["Reset"], board.Log);
        Assert.Equal(["new"], board.Tags);
    }

    [Fact]
    public void Dispatch_brings_events_to_the_UI_thread() => FakeUi.Run(ui =>
    {
        var feed = new Feed();
        HashSet<int> threads = [];
        feed.PropertyChanged += (_, _) => threads.Add(Environment.CurrentManagedThreadId);
        var bound = new BoundCopy<string>(feed.Rows);

        ui.RunWorkers(1, _ => Array.ForEach(["a", "bcd"], feed.Add));

        bound.ShouldBe(["a", "bcd"]);
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
        Assert.Equal(3, feed.Longest);
    });

    [Fact]
    public void A_bindable_twin_works()
    {
        var shelf = new BindableShelf();
        int added = 0;
        ((INotifyCollectionChanged)shelf.Labels).CollectionChanged += (_, _) => added++;

        Assert.Equal("Size", Raised.By((INotifyPropertyChanged)shelf, shelf.Grow));
        Assert.Equal(1, added);
    }

    internal static Order Saved(params int[] prices)
    {
        var order = new Order();
        Array.ForEach(prices, price => order.Add(new Line { Price = price }));
        order.AcceptChanges();
        return order;
    }
}
