using Observant.Tests.Computed;
using Observant.Tests.Threads;
using ReleasedLibrary;
using Line = ReleasedLibrary.Line;

namespace Observant.Tests.Released;

/// <summary>Classes that today's generator writes, deriving from those of version 1.0 and holding them.</summary>
public partial class MixedVersionTests
{
    [Fact]
    public void A_derived_class_follows_its_bases_paths_and_its_own()
    {
        var node = new WeightedNode { Parent = new Node() };

        Raised.Exactly("Depth Weight", node, () => node.Parent.Offset = 1);
        Raised.Exactly("Weight", node, () => node.Scale.Level = 2);
    }

    [Fact]
    public void A_derived_class_shares_its_bases_tracker()
    {
        var order = new RushOrder { Fee = new Line { Price = 5 } };
        order.Add(new Line { Price = 1 });
        order.AcceptChanges();
        (order.Days, order.Customer, order.Fee.Price, order.Lines[0].Price) = (2, "Ada", 6, 2);

        Assert.Equal(["Lines[0].Price", "Customer", "Days", "Fee.Price"], order.GetChanges().Select(change => change.Path));
        var raised = Raised.By(order, order.RejectChanges).Split(' ');
        Assert.Equal((6, false, false), (order.Due, order.IsChanged, order.IsLate));
        Assert.Subset(raised.ToHashSet(), new HashSet<string> { "Days", "Customer", "Total", "Due", "IsLate", "CanSave", "IsChanged" });
    }

    [Fact]
    public void A_new_owner_holds_released_children()
    {
        var batch = new Batch { Orders = { ReleasedCodeTests.Saved(1, 2), ReleasedCodeTests.Saved(3) } };
        batch.AcceptChanges();
        using var unsaved = batch.Orders.Live().Where(order => order.IsChanged).ToView();

        Raised.Exactly("Total IsChanged", batch, () => batch.Orders[0].Lines[0].Price = 10);
        (batch.Orders[0].Lines[1].Price, batch.Orders[1].Lines[0].Price) = (20, 30);
        Assert.Equal(2, unsaved.Count);
        Raised.Exactly("Total IsChanged", batch, batch.RejectChanges);
        Assert.Equal((6, 0), (batch.Total, unsaved.Count));
    }

    [Fact]
    public void A_released_owner_holds_new_children()
    {
        var line = new TaxedLine { Price = 1 };
        var order = new Order();
        order.Add(line);
        order.AcceptChanges();

        Raised.Exactly("CanSave IsChanged", order, () => line.Rate = 2);
        order.RejectChanges();
        Assert.Equal((0, false), (line.Rate, order.IsChanged));
    }

    [Fact]
    public void A_derived_class_defers_and_dispatches_through_its_base() => FakeUi.Run(ui =>
    {
        var (box, feed) = (new Cube(), new NamedFeed());
        Raised.Exactly("Depth Width Area Volume", box, () =>
        {
            using var scope = box.DeferNotifications();
            (box.Depth, box.Width, box.Depth) = (1, 2, 3);
        });

        Assert.Equal("", Raised.By(feed, () => Workers.Run(1, _ => feed.Name = "news")));
        Assert.Equal("Name", Raised.By(feed, ui.Pump));
    });

    [Notify]
    private sealed partial class WeightedNode : Node
    {
        public partial Gauge Scale { get; set; } = new();

        public int Weight => Depth * Scale.Level;
    }

    private sealed partial class RushOrder : Order
    {
        public partial int Days { get; set; }

        [TrackDeep] public partial Line Fee { get; set; }

        public int Due => Total + Fee.Price;

        public bool IsLate => HasChanged(nameof(Days));
    }

    private sealed partial class TaxedLine : Line
    {
        public partial int Rate { get; set; }
    }

    [TrackChanges]
    private sealed partial class Batch
    {
        [TrackDeep] public partial ObservableList<Order> Orders { get; } = [];

        public int Total => Orders.Sum(order => order.Total);
    }

    [Notify]
    private sealed partial class Cube : Box
    {
        public partial int Depth { get; set; }

        public int Volume => Area * Depth;
    }

    [Notify]
    private sealed partial class NamedFeed : Feed
    {
        public partial string Name { get; set; }
    }
}
