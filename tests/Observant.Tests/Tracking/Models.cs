using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.Tests.Tracking;

[TrackChanges]
public partial class Guest : IEditableObject
{
    public partial string Name { get; set; }

    public partial int Table { get; set; } = 1;

    public partial bool Vegan { get; set; }

    [Untracked] public partial string Search { get; set; }
}

[TrackChanges]
public partial class Address
{
    public partial string City { get; set; }
}

[TrackChanges]
public partial class Line
{
    public partial int Price { get; set; }
}

[TrackChanges]
public partial class Order : IEditableObject
{
    public partial string Note { get; set; }

    [TrackDeep] public partial Address Address { get; set; } = new();

    [TrackDeep] public partial ObservableCollection<Line> Lines { get; set; } = [];

    [TrackDeep] public partial ObservableCollection<Line> Returns { get; } = [];

    [TrackDeep] public partial ObservableCollection<string> Tags { get; } = [];

    /// <summary>An unchanged order with a line for each price.</summary>
    public static Order Saved(params int[] prices)
    {
        var order = new Order { Address = { City = "Oslo" } };
        foreach (int price in prices)
        {
            order.Lines.Add(new Line { Price = price });
        }

        order.AcceptChanges();
        return order;
    }
}

[TrackChanges]
public partial class Node : IEditableObject
{
    public partial int Value { get; set; }

    [TrackDeep] public partial Node Left { get; set; }

    [TrackDeep] public partial Node Right { get; set; }

    [TrackDeep] public partial ObservableCollection<Node> Items { get; set; }
}
