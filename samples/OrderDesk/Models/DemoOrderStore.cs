using Observant;

namespace OrderDesk.Models;

/// <summary>Makes up the same orders on each run, and keeps saved changes in memory.</summary>
public sealed class DemoOrderStore(int count, int importCount = 20_000) : IOrderStore
{
    private static readonly string[] Names =
        ["Alder", "Birchwood", "Copperfield", "Dunmore", "Fairview", "Granite", "Harbor", "Ironside", "Juniper", "Kestrel"];

    private static readonly string[] Trades = ["Bakery", "Books", "Cycles", "Dental", "Foods", "Labs", "Outfitters", "Studio"];

    private static readonly string[] Cities =
        ["Amsterdam", "Austin", "Berlin", "Kyoto", "Lisbon", "Melbourne", "Nairobi", "Oslo", "Santiago", "Toronto"];

    private static readonly (string Name, decimal Price)[] Products =
    [
        ("Desk lamp", 39.5m), ("Monitor arm", 89m), ("Notebook", 4.75m), ("Office chair", 249m),
        ("Standing desk", 520m), ("USB-C dock", 129.9m), ("Whiteboard", 74m), ("Keyboard", 64.99m),
    ];

    private int _nextNumber = 100_001;

    public List<(int Number, PropertyChange Change)> Journal { get; } = [];

    public OrderReader ReadExisting() => Take(count);

    public OrderReader ReadNew() => Take(importCount);

    public void Save(Order order) => Journal.AddRange(order.GetChanges().Select(change => (order.Number, change)));

    private static Order Make(int number, Random random)
    {
        var order = new Order
        {
            Number = number,
            Placed = new DateOnly(2025, 1, 1).AddDays(random.Next(365)),
            Customer = $"{Pick(Names, random)} {Pick(Trades, random)}",
            City = Pick(Cities, random),
            Status = random.Next(12) == 0
                ? OrderStatus.Cancelled
                : Pick([OrderStatus.Open, OrderStatus.Packed, OrderStatus.Shipped], random),
        };
        for (int product = random.Next(4); product < Products.Length; product += random.Next(1, 6))
        {
            order.Add(new() { Product = Products[product].Name, Price = Products[product].Price, Quantity = random.Next(1, 9) });
        }

        // What was just loaded is the state that edits are compared with.
        order.AcceptChanges();
        return order;
    }

    private static T Pick<T>(ReadOnlySpan<T> choices, Random random) => choices[random.Next(choices.Length)];

    private OrderReader Take(int size)
    {
        int first = Interlocked.Add(ref _nextNumber, size) - size;
        var random = new Random(first);
        return new(size, Enumerable.Range(first, size).Select(number => Make(number, random)));
    }
}
