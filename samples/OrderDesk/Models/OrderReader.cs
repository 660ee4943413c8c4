namespace OrderDesk.Models;

/// <summary>Orders that are enumerated on a worker thread, and may be slow to come.</summary>
/// <param name="Count">How many there will be, for the progress bar.</param>
public sealed record OrderReader(int Count, IEnumerable<Order> Orders);
