using System.Collections.Concurrent;
using OrderDesk.Storage;
using OrderDesk.ViewModels;

namespace Observant.Benchmarks.Graphs;

/// <summary>The OrderDesk sample's view model, loading its orders from SQLite under a bound view, without the window.</summary>
internal static class DeskBenchmarks
{
    private const double Megabyte = 1_000_000;

    public static void Run(Session session)
    {
        int count = session.Size(100_000);
        var folder = Directory.CreateTempSubdirectory();
        string file = Path.Combine(folder.FullName, "orders.db");
        double[] first = FreshProcess.Run("desk", file, count);
        var runs = Enumerable.Range(0, session.IsQuick ? 1 : 3).Select(_ => FreshProcess.Run("desk", file, count)).ToList();
        folder.Delete(recursive: true);
        Console.WriteLine($"The first run fills the file in {first[0]:N0} ms, and holds {first[1] / Megabyte:N0} MB.");
        double[] median = runs.OrderBy(run => run[0]).ElementAt(runs.Count / 2);
        Console.WriteLine($"{count:N0} orders load in {median[0]:N0} ms, and hold {median[1] / Megabyte:N0} MB.");
        session.Targets.AtMost($"OrderDesk: {count:N0} orders", median[1] / Megabyte, 150, "MB held");
    }

    /// <summary>For a fresh process, as a user's first load is: the milliseconds, and the bytes held.</summary>
    public static double[] Load(string file, int count)
    {
        using var ui = new MessageLoop();
        SynchronizationContext.SetSynchronizationContext(ui);
        var sample = Sample.Of(() => LoadOn(ui, file, count), out var desk);
        if (desk.Matches.Count != count)
        {
            throw new InvalidOperationException($"The desk shows {desk.Matches.Count} of {count} orders.");
        }

        return [sample.Milliseconds, sample.RetainedBytes];
    }

    private static Desk LoadOn(MessageLoop ui, string file, int count)
    {
        var desk = new Desk(new SqliteOrderStore(file, count), TimeProvider.System);
        desk.PropertyChanged += static (_, _) => { };
        desk.Matches.CollectionChanged += static (_, _) => { };
        var loading = desk.LoadCommand.ExecuteAsync();
        ui.RunUntil(() => loading.IsCompleted && desk.Matches.Count == desk.Orders.Count);
        return desk;
    }

    private sealed class MessageLoop : SynchronizationContext, IDisposable
    {
        private readonly BlockingCollection<Action> _posts = [];

        public override void Post(SendOrPostCallback d, object state) => _posts.Add(() => d(state));

        public void RunUntil(Func<bool> isDone)
        {
            while (_posts.Count > 0 || !isDone())
            {
                _posts.Take()();
            }
        }

        public void Dispose() => _posts.Dispose();
    }
}
