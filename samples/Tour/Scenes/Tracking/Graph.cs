using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Tracking;

internal static partial class Graph
{
    public static void Play()
    {
        var (tea, cake) = (new Line { Price = 4 }, new Line { Price = 6 });
        var order = new Order { Lines = [tea, cake] };
        order.AcceptChanges();
        Watch(order);
        Do(() => order.Delivery.Price = 2);
        Do(() => cake.Price = 7);
        Show(order.GetChanges());
        Do(() => order.Lines.Remove(tea));
        Show(order.GetLinesChanges().Removed.Count);
        Do(() => order.RejectChanges());
        Show(order.Lines.Select(line => line.Price));
    }

    [TrackChanges]
    private sealed partial class Order
    {
        [TrackDeep] public partial Line Delivery { get; set; } = new();

        [TrackDeep] public partial ObservableList<Line> Lines { get; set; } = [];
    }

    [TrackChanges]
    private sealed partial class Line
    {
        public partial decimal Price { get; set; }
    }
}
