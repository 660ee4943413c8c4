using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Observant;
using OrderDesk.Models;

namespace OrderDesk.Storage;

/// <summary>
/// Keeps orders in a SQLite file, which it fills with made-up ones until it holds <paramref name="demoCount"/>.
/// </summary>
public sealed class SqliteOrderStore(string file, int demoCount, int importCount = 20_000) : IOrderStore
{
    private const int PageSize = 1000;

    public static string DefaultFile => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "OrderDesk",
        "orders.db");

    public OrderReader ReadExisting()
    {
        int stored = Use(context =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file))!);
            context.Database.EnsureCreated();
            return context.Orders.Count();
        });
        int missing = Math.Max(0, demoCount - stored);
        return new(stored + missing, ReadStored().Concat(AddDemoOrders(missing)));
    }

    public OrderReader ReadNew() => new(importCount, AddDemoOrders(importCount));

    // The order is bound to the window, so it is read and accepted on this thread. SQLite's calls block even when they are
    // asynchronous, so those that wait for the lock or the disk go to a worker.
    public async Task Save(Order order)
    {
        try
        {
            await using var context = new OrderContext(file);
            await using var transaction = await Task.Run(context.Database.BeginTransaction);
            AttachWithEdits(context, order);
            context.SaveChanges(acceptAllChangesOnSuccess: false);
            await Task.Run(transaction.Commit);
            context.ChangeTracker.AcceptAllChanges();
        }
        catch (Exception failure) when (IsOfStorage(failure))
        {
            throw Explain(failure);
        }
    }

    // A line with no key yet is inserted. Of the rest, EF Core knows only what Observant tells it here.
    private static void AttachWithEdits(OrderContext context, Order order)
    {
        context.Attach(order);
        context.RemoveRange(order.GetLinesChanges().Removed);
        foreach (var entry in context.ChangeTracker.Entries<IChangeTracked>().Where(each => each.State == EntityState.Unchanged))
        {
            var changed = entry.Entity.GetChanges().Select(change => change.Path).ToHashSet();
            foreach (var column in entry.Properties.Where(each => changed.Contains(each.Metadata.Name)))
            {
                column.IsModified = true;
            }
        }
    }

    private static bool IsOfStorage(Exception failure) =>
        failure is DbException or DbUpdateException or UnauthorizedAccessException;

    private static IOException Explain(Exception failure) => new(
        failure is DbUpdateConcurrencyException
            ? "part of it has been deleted from the file"
            : failure.GetBaseException().Message,
        failure);

    private IEnumerable<Order> ReadStored()
    {
        for (var page = ReadPage(after: int.MinValue); page.Count > 0; page = ReadPage(after: page[^1].Number))
        {
            foreach (var order in page)
            {
                yield return order;
            }
        }
    }

    private List<Order> ReadPage(int after) => Use(context => context.Orders
        .AsNoTracking()
        .Include(order => order.Lines.OrderBy(line => line.Id))
        .Where(order => order.Number > after)
        .OrderBy(order => order.Number)
        .Take(PageSize)
        .ToList());

    private IEnumerable<Order> AddDemoOrders(int count) =>
        Enumerable.Range(0, count).Chunk(PageSize).SelectMany(page => AddDemoPage(page.Length));

    private List<Order> AddDemoPage(int count) => Use(context =>
    {
        int first = context.Orders.Max(order => (int?)order.Number) + 1 ?? DemoOrders.FirstNumber;
        var orders = DemoOrders.Make(first, count).ToList();
        context.AddRange(orders);
        context.SaveChanges();
        return orders;
    });

    private T Use<T>(Func<OrderContext, T> work)
    {
        try
        {
            using var context = new OrderContext(file);
            return work(context);
        }
        catch (Exception failure) when (IsOfStorage(failure))
        {
            throw Explain(failure);
        }
    }
}
