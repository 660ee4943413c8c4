using System.Collections.ObjectModel;
using Observant.Tests.Computed;
using Observant.Tests.Threads;

namespace Observant.Tests.Propagation;

/// <summary>Shapes of graph on which depth-first propagation overflows the stack or repeats itself.</summary>
public partial class ShapeTests
{
    private const int Long = 100_000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_chain_of_100000_objects_needs_no_stack(bool throughDerivedClass) => OnSmallStack(() =>
    {
        var first = new Row();
        var last = Enumerable.Range(0, Long).Aggregate(first, (row, _) => throughDerivedClass ? new Subrow { Above = row } : new Row { Previous = row });

        Assert.Contains("Balance", Raised.By(last, () => first.Amount = 1));
    });

    [Fact]
    public void A_chain_of_handlers_that_each_set_the_next_object_needs_no_stack() => OnSmallStack(() =>
    {
        var rows = Enumerable.Range(0, 20_000).Select(_ => new Row { Previous = new Row() }).ToList();
        foreach (var (row, next) in rows.Zip(rows.Skip(1)))
        {
            row.PropertyChanged += (_, _) => next.Previous.Amount = 1;
        }

        rows[0].Previous.Amount = 1;

        Assert.Equal(1, rows[^1].Balance);
    });

    [Fact]
    public void A_chain_of_views_needs_no_stack() => OnSmallStack(() =>
    {
        ObservableList<int> numbers = [];
        var last = Enumerable.Range(0, 5000).Aggregate(numbers.Live().ToView(), (view, _) => view.Live().ToView());

        numbers.Add(1);

        Assert.Equal([1], last);
    });

    [Fact]
    public void One_input_that_many_share_raises_each_dependent_once()
    {
        var bill = new Bill();
        int events = 0;
        for (int i = 0; i < 1000; i++)
        {
            bill.Entries.Add(new Entry { Bill = bill });
        }

        foreach (var entry in bill.Entries)
        {
            entry.PropertyChanged += (_, _) => events++;
        }

        Assert.Equal("Discount Total", string.Join(" ", Raised.By(bill, () => bill.Discount = 1).Split(' ').Order()));
        Assert.Equal(2000, events);
    }

    [Fact]
    public void Two_inherited_properties_twenty_levels_deep_raise_the_leaf_once_each()
    {
        var root = new Level();
        var leaf = Enumerable.Range(0, 20).Aggregate(new Level { Parent = root }, (parent, _) => new Level { Parent = parent });

        Raised.Exactly("IsEnabled IsVisible", leaf, () => root.Flag = true);
    }

    [Fact]
    public void A_cycle_through_derived_classes_ends()
    {
        Subrow first = new(), second = new() { Above = first };
        first.Above = second;

        Assert.InRange(Raised.By(first, () => first.Amount = 1).Split(' ').Length, 3, 100);
    }

    [Fact]
    public void A_cycle_whose_handlers_change_something_else_each_time_ends()
    {
        Row first = new(), second = new() { Previous = first }, counter = new(), reader = new() { Previous = counter };
        first.Previous = second;
        first.PropertyChanged += (_, _) => counter.Amount++;

        Assert.Equal(3, Raised.By(reader, () => first.Amount = 1).Split(' ').Length);
    }

    [Fact]
    public void A_cycle_of_dispatched_objects_ends() => FakeUi.Run(ui =>
    {
        Peer first = new(), second = new() { Other = first };
        first.Other = second;
        first.PropertyChanged += (_, _) => { };

        Workers.Run(1, _ => first.Value = 1);

        Assert.InRange(Enumerable.Range(0, 100).Count(_ => ui.PumpOne()), 1, 5);
    });

    private static void OnSmallStack(Action test)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(test), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }

    [Notify]
    private partial class Row
    {
        public partial Row Previous { get; set; }

        public partial Row Above { get; set; }

        public partial int Amount { get; set; }

        public int Balance => Amount + (Previous?.Balance ?? 0) + (Above is Subrow above ? above.Carried : Above?.Amount ?? 0);
    }

    [Notify]
    private sealed partial class Subrow : Row
    {
        public int Carried => Balance;
    }

    [Notify]
    private sealed partial class Bill
    {
        public partial int Discount { get; set; }

        public ObservableCollection<Entry> Entries { get; } = [];

        public int Total => Entries.Sum(entry => entry.Amount);
    }

    [Notify]
    private sealed partial class Entry
    {
        public partial Bill Bill { get; set; }

        public int Amount => 10 - Bill.Discount;

        public int Share => Amount / Bill.Total;
    }

    [Notify]
    private sealed partial class Level
    {
        public partial Level Parent { get; set; }

        public partial bool Flag { get; set; }

        public bool IsEnabled => Parent is null || Parent.Flag || (Parent.IsEnabled && Parent.IsVisible);

        public bool IsVisible => Parent is null || (Parent.IsEnabled && Parent.IsVisible);
    }

    [Notify, Dispatch]
    private sealed partial class Peer
    {
        public partial Peer Other { get; set; }

        public partial int Value { get; set; }

        public int Width => Value + (Other?.Width ?? 0) + (Other?.Height ?? 0);

        public int Height => Value + (Other?.Width ?? 0) + (Other?.Height ?? 0);
    }
}
