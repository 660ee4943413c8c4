using OrderDesk.Models;

namespace OrderDesk.Tests;

/// <summary>Made-up orders with no file behind them, for tests of the window alone.</summary>
internal sealed class MemoryStore(int count, int importCount = 0) : IOrderStore
{
    public OrderReader ReadExisting() => Read(DemoOrders.FirstNumber, count);

    public OrderReader ReadNew() => Read(DemoOrders.FirstNumber + count, importCount);

    public Task Save(Order order)
    {
        order.AcceptChanges();
        return Task.CompletedTask;
    }

    private static OrderReader Read(int first, int size) => new(size, DemoOrders.Make(first, size).Select(order =>
    {
        order.AcceptChanges();
        return order;
    }));
}
