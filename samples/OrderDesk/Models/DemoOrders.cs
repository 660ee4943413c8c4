namespace OrderDesk.Models;

/// <summary>Makes orders up.</summary>
public static class DemoOrders
{
    public const int FirstNumber = 100_001;

    // Neighbouring seeds would give similar orders.
    private const int Scatter = 506_952_113;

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

    /// <summary>Orders with consecutive numbers. One number always gives the same order.</summary>
    public static IEnumerable<Order> Make(int firstNumber, int count) =>
        Enumerable.Range(firstNumber, count).Select(number => Make(number, new Random(unchecked(number * Scatter))));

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

        return order;
    }

    private static T Pick<T>(ReadOnlySpan<T> choices, Random random) => choices[random.Next(choices.Length)];
}
