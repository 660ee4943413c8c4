using System;
using System.Linq;
using Observant;

internal static class Program
{
    private static void Main()
    {
        var order = new Order();
        var tea = new Line { Name = "tea", Price = 4 };
        order.Add(tea);
        order.Add(new Line { Name = "cake", Price = 6 });
        order.AcceptChanges();

        var dear = order.Dear;
        order.PropertyChanged += (sender, e) => Console.WriteLine("raised " + e.PropertyName);
        order.MinimumPrice = 5;
        Print(order, dear);
        tea.Price = 9;
        Print(order, dear);
        order.RejectChanges();
        Print(order, dear);
    }

    private static void Print(Order order, LiveView<Line> dear) => Console.WriteLine(
        $"total {order.Total}; dear: {string.Join(" ", dear.Select(line => line.Name))}; changes: [{string.Join(" ", order.GetChanges().Select(change => change.Path))}]");
}

[TrackChanges]
internal sealed partial class Line
{
    [Notify] private string _name;
    [Notify] private int _price;
}

[TrackChanges]
internal sealed partial class Order
{
    [ExposeReadOnly, TrackDeep] private readonly ObservableList<Line> _lines = new ObservableList<Line>();
    [Notify, Untracked] private int _minimumPrice;

    public int Total => Lines.Sum(line => line.Price);

    [LiveView]
    private LiveQuery<Line> DearQuery => _lines.Live().Where(line => line.Price >= MinimumPrice).OrderBy(line => line.Price);

    public void Add(Line line) => _lines.Add(line);
}
