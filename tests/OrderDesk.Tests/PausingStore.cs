using OrderDesk.Models;

namespace OrderDesk.Tests;

/// <summary>An import that waits after 3,000 orders until it is told how to end.</summary>
internal sealed class PausingStore(int count, int importCount = 5000) : IOrderStore
{
    private readonly MemoryStore _store = new(count, importCount);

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
