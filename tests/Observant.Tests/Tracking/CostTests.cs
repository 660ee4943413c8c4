using System.Collections.ObjectModel;
using static Observant.Tests.Tracking.Observations;

namespace Observant.Tests.Tracking;

public partial class CostTests
{
    [Fact]
    public void An_unchanged_object_is_at_most_16_bytes_larger()
    {
        object kept = (new Address(), new PlainAddress());

        Assert.InRange(Allocated(() => kept = new Address()) - Allocated(() => kept = new PlainAddress()), 0, 16);
    }

    [Fact]
    public void Asking_an_untouched_object_allocates_nothing()
    {
        static void Ask(Guest guest)
        {
            Assert.False(guest.IsChanged || guest.HasChanged("Name") || guest.WasAssigned("Table"));
            Assert.False(guest.GetChanges().Count > 0);
            guest.AcceptChanges();
        }

        Ask(new Guest());
        var untouched = new Guest();

        Assert.Equal(0, Allocated(() => Ask(untouched)));
    }

    [Fact]
    public void Only_the_first_set_after_an_accept_allocates_whichever_class_declares_the_property()
    {
        var wide = new Wide();
        wide.PropertyChanged += (_, _) => { };
        void SetMany()
        {
            for (int value = 0; value < 100; value++)
            {
                (wide.Table, wide.P0, wide.P69, wide.Vegan) = (value % 2, value % 3, value, value % 2 == 0);
            }
        }

        SetMany();
        wide.AcceptChanges();
        wide.P1 = 1;

        Assert.Equal(0, Allocated(SetMany));
    }

    [Fact]
    public void Properties_past_the_64th_have_their_own_state()
    {
        var wide = new Wide { P69 = 1 };

        Assert.Equal("P69", wide.GetChanges().Paths());
        Assert.False(wide.HasChanged("P5"));
    }

    [Fact]
    public void Accept_lets_go_of_the_tracker()
    {
        var guest = new Guest { Table = 2 };

        Assert.True(IsCollected(() =>
        {
            var tracker = ((CompilerServices.ITrackerOwner)guest).Tracker;
            guest.AcceptChanges();
            return tracker;
        }));
        GC.KeepAlive(guest);
    }

    [Fact]
    public void Flipping_a_leaf_and_asking_the_root_allocate_nothing()
    {
        var order = Order.Saved(0, 0, 0);
        int changed = 0;
        void Flip()
        {
            for (int value = 1; value <= 100; value++)
            {
                order.Lines[1].Price = value % 2;
                changed += order.IsChanged ? 1 : 0;
            }
        }

        Flip();

        Assert.Equal(0, Allocated(Flip));
        Assert.Equal(100, changed);
    }

    [Fact]
    public void Editing_a_long_list_compares_only_the_items_that_it_touches()
    {
        var ledger = new Ledger();
        int[] comparisons = [0];
        for (int id = 0; id < 10_000; id++)
        {
            ledger.Entries.Add(new Entry(id, comparisons));
        }

        ledger.AcceptChanges();
        comparisons[0] = 0;
        for (int round = 0; round < 100; round++)
        {
            ledger.Entries.Add(new Entry(-1, comparisons));
            ledger.Entries.RemoveAt(10_000);
            ledger.Entries[5000] = new Entry(-1, comparisons);
            ledger.Entries[5000] = new Entry(5000, comparisons);
        }

        Assert.False(ledger.IsChanged);
        Assert.InRange(comparisons[0], 1, 1000);
    }

    [Fact]
    public void A_shared_child_or_collection_keeps_no_owner_alive()
    {
        var address = new Address();
        ObservableCollection<Line> lines = [new Line()];

        Assert.True(IsCollected(() => new Order { Address = address, Lines = lines }));

        address.City = "Rome";
        lines[0].Price = 1;
        lines.Clear();
    }

    [Fact]
    public void A_childs_throwing_handler_keeps_no_owner_alive()
    {
        var address = new Address();
        address.Once("City", () => throw new InvalidOperationException());

        Assert.True(IsCollected(() =>
        {
            var order = new Order { Address = address };
            order.AcceptChanges();
            Assert.Throws<InvalidOperationException>(() => address.City = "Rome");
            return order;
        }));
        GC.KeepAlive(address);
    }

    [Fact]
    public void A_child_whose_owners_are_collected_lets_go_of_its_tracker()
    {
        var address = new Address();
        Assert.True(IsCollected(() => new Order { Address = address }));

        Assert.True(IsCollected(() =>
        {
            var tracker = ((CompilerServices.ITrackerOwner)address).Tracker;
            address.AcceptChanges();
            return tracker;
        }));
        GC.KeepAlive(address);
    }

    [Fact]
    public void Accept_lets_go_of_removed_items()
    {
        var order = Order.Saved(1);

        Assert.True(IsCollected(() =>
        {
            var line = order.Lines[0];
            order.Lines.Clear();
            order.AcceptChanges();
            return line;
        }));
        GC.KeepAlive(order);
    }

    [Fact]
    public void Owners_built_on_many_threads_all_follow_one_child()
    {
        var address = new Address();
        var orders = new Order[20_000];
        Parallel.For(0, orders.Length, index =>
        {
            orders[index] = new Order { Address = address };
            orders[index].AcceptChanges();
        });

        address.City = "Rome";

        Assert.All(orders, order => Assert.True(order.IsChanged));
    }

    private sealed partial class PlainAddress
    {
        [Notify] public partial string City { get; set; }
    }

    [TrackChanges]
    private sealed partial class Ledger
    {
        [TrackDeep] public partial ObservableCollection<Entry> Entries { get; } = [];
    }

    private sealed record Entry(int Id, int[] Comparisons)
    {
        public bool Equals(Entry other) => ++Comparisons[0] > 0 && Id == other?.Id;

        public override int GetHashCode() => Id;
    }
}
