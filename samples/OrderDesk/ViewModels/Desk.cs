using System.Globalization;
using Observant;
using OrderDesk.Models;

namespace OrderDesk.ViewModels;

/// <summary>The main window's state. Orders are read into it on a worker, and [Dispatch] brings that to the UI thread.</summary>
[Notify, Dispatch]
public sealed partial class Desk(IOrderStore store, TimeProvider clock)
{
    private const int BatchSize = 3000;

    [ExposeReadOnly] private readonly ConcurrentObservableList<Order> _orders = [];

    public static IReadOnlyList<OrderStatus> Statuses { get; } = Enum.GetValues<OrderStatus>();

    public partial string Search { get; set; } = "";

    public partial OrderSort Sort { get; private set; } = new(nameof(Order.Number), Descending: false);

    public partial Order? Current { get; set; }

    public partial double Progress { get; private set; }

    public partial string Message { get; private set; } = "";

    public string Summary => $"{Matches.Count:N0} of {Orders.Count:N0} orders";

    public bool IsReading => LoadCommand.IsRunning || ImportCommand.IsRunning;

    /// <summary>The search text as it was when the typing last stopped.</summary>
    private partial string Filter { get; set; } = "";

    private bool CanRevert => Current?.IsChanged == true && !SaveCommand.IsRunning;

    private bool CanSave => CanRevert && Current!.IsValid;

    private bool CanImport => !LoadCommand.IsRunning;

    public void SortBy(string column) => Sort = new(column, Descending: Sort == new OrderSort(column, Descending: false));

    [Watch(nameof(Search), Debounce = 200)]
    private void ApplySearch() => Filter = Search.Trim();

    [Command]
    private void AddLine() => Current?.Add(new() { Product = "New item" });

    [Command]
    private void RemoveLine(OrderLine line) => Current?.Remove(line);

    [Command(CanExecute = nameof(CanRevert))]
    private void Revert() => Current?.RejectChanges();

    [Command(CanExecute = nameof(CanSave))]
    private async Task Save()
    {
        if (Current is not { } order)
        {
            return;
        }

        string changes = string.Join(", ", order.GetChanges().Select(change => change.Path));
        try
        {
            await store.Save(order);
            Message = $"Saved order {order.Number}: {changes}";
        }
        catch (IOException failure)
        {
            Message = $"Order {order.Number} was not saved: {failure.Message}";
        }
    }

    [Command]
    private Task Load(CancellationToken token) => Read(store.ReadExisting, "Loaded", token);

    [Command(CanExecute = nameof(CanImport))]
    private Task Import(CancellationToken token) => Read(store.ReadNew, "Imported", token);

    /// <summary>The orders that match the search text, in the chosen order. It follows the list and each order too.</summary>
    [LiveView]
    private LiveQuery<Order> MatchesQuery()
    {
        string text = Filter;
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

    private async Task Read(Func<OrderReader> open, string verb, CancellationToken token)
    {
        (Progress, Message) = (0, "Reading orders…");
        try
        {
            int count = await Task.Run(() => AddAll(open(), token), CancellationToken.None);
            Message = $"{verb} {count:N0} orders{(token.IsCancellationRequested ? ", then cancelled" : "")}";
        }
        catch (IOException failure)
        {
            Message = $"Reading stopped: {failure.Message}";
        }
    }

    private int AddAll(OrderReader reader, CancellationToken token)
    {
        int added = 0;
        foreach (var batch in reader.Orders.Chunk(BatchSize))
        {
            _orders.AddRange(batch);
            added += batch.Length;
            Progress = (double)added / reader.Count;
            if (token.IsCancellationRequested)
            {
                break;
            }
        }

        return added;
    }
}
