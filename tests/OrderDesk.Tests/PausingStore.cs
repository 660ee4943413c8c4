using OrderDesk.Models;

namespace OrderDesk.Tests;

/// <summary>An import of 5,000 orders that waits after 3,000 until it is told how to end.</summary>
internal sealed class PausingStore(int count) : IOrderStore
{
    private readonly MemoryStore _store = new(count, importCount: 5000);

    public TaskCompletionSource Resume { get; } = new();

    public OrderReader ReadExisting() => _store.ReadExisting();

    public Task Save(Order order) => _store.Save(order);

    public OrderReader ReadNew()
    {
        var (total, orders) = _store.ReadNew();
        return new(total, orders.Select(PauseAt3000));
    }

    private Order PauseAt3000(Order order, int index)
    {
        if (index == 3000)
        {
            Resume.Task.GetAwaiter().GetResult();
        }

        return order;
    }
}
