using System.Globalization;
using Observant;
using OrderDesk.Models;

namespace OrderDesk.ViewModels;

/// <summary>The main window's state. Orders are read into it on a worker, and [Dispatch] brings that to the UI thread.</summary>
[Notify, Dispatch]
public sealed partial class Desk(IOrderStore store)
{
    private const int BatchSize = 3000;

    [ExposeReadOnly] private readonly ConcurrentObservableList<Order> _orders = [];

    public static IReadOnlyList<OrderStatus> Statuses { get; } = Enum.GetValues<OrderStatus>();

    public partial string Search { get; set; } = "";

    public partial OrderSort Sort { get; private set; } = new(nameof(Order.Number), Descending: false);

    public partial Order? Current { get; set; }

    public partial bool IsReading { get; private set; }

    public partial bool IsSaving { get; private set; }

    public partial double Progress { get; private set; }

    public partial string Message { get; private set; } = "";

    public string Summary => $"{Matches.Count:N0} of {Orders.Count:N0} orders";

    public bool CanSave => Current?.IsChanged == true && !IsSaving;

    public void SortBy(string column) => Sort = new(column, Descending: Sort == new OrderSort(column, Descending: false));

    public void AddLine() => Current?.Add(new() { Product = "New item" });

    public void RemoveLine(object line) => Current?.Remove((OrderLine)line);

    public void Revert() => Current?.RejectChanges();

    public async Task Save()
    {
        if (!CanSave || Current is not { } order)
        {
            return;
        }

        string changes = string.Join(", ", order.GetChanges().Select(change => change.Path));
        IsSaving = true;
        try
        {
            await store.Save(order);
            Message = $"Saved order {order.Number}: {changes}";
        }
        catch (IOException failure)
        {
            Message = $"Order {order.Number} was not saved: {failure.Message}";
        }
        finally
        {
            IsSaving = false;
        }
    }

    public Task Load() => Read(store.ReadExisting, "Loaded");

    public Task Import() => Read(store.ReadNew, "Imported");

    /// <summary>The orders that match the search text, in the chosen order. It follows the list and each order too.</summary>
    [LiveView]
    private LiveQuery<Order> MatchesQuery()
    {
        string text = Search.Trim();
        var matches = _orders.Live().Where(order => Mentions(order, text));

        // A key is worked out once for each order. A comparer would add up the lines again for every comparison.
        return Sort switch
        {
            (nameof(Order.Total), Descending: false) => matches.OrderBy(order => order.Total),
            (nameof(Order.Total), Descending: true) => matches.OrderByDescending(order => order.Total),
            _ => matches.Order(Order.ComparerFor(Sort.Column, Sort.Descending)),
        };
    }

    private static bool Mentions(Order order, string text) =>
        order.Customer.Contains(text, StringComparison.OrdinalIgnoreCase)
        || order.City.Contains(text, StringComparison.OrdinalIgnoreCase)
        || (int.TryParse(text, CultureInfo.InvariantCulture, out int number) && order.Number == number);

    private async Task Read(Func<OrderReader> open, string verb)
    {
        (Progress, IsReading, Message) = (0, true, "Reading orders…");
        try
        {
            int count = await Task.Run(() => AddAll(open()));
            Message = $"{verb} {count:N0} orders";
        }
        catch (IOException failure)
        {
            Message = $"Reading stopped: {failure.Message}";
        }
        finally
        {
            IsReading = false;
        }
    }

    private int AddAll(OrderReader reader)
    {
        int added = 0;
        foreach (var batch in reader.Orders.Chunk(BatchSize))
        {
            _orders.AddRange(batch);
            added += batch.Length;
            Progress = (double)added / reader.Count;
        }

        return added;
    }
}
