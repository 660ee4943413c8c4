namespace Observant.Benchmarks.Graphs;

/// <summary>What it costs to follow children: in memory, to set up, in the garbage collector and for each change.</summary>
internal static class GraphBenchmarks
{
    private const string Tracked = "Tracked order";

    private static readonly Dictionary<string, Func<IOwner>> Contenders = new()
    {
        ["Path, hand-written"] = () => new HandWrittenPathOwner(),
        ["Path, Observant"] = () => new PathOwner(),
        ["Total, hand-written"] = () => new HandWrittenTotalOwner(),
        ["Total, Observant"] = () => new TotalOwner(),
        [Tracked] = TrackedOrder.Load,
    };

    private static readonly Dictionary<string, Func<IOwner>> Peers = new()
    {
        ["Path, ReactiveUI"] = () => new WhenAnyValueOwner(),
        ["Total, DynamicData"] = () => new AutoRefreshOwner(),
    };

    public static void Run(Session session)
    {
        var costs = Measure(session, Contenders, warmUps: 2, rounds: 7);
        foreach (string shape in (string[])["Path", "Total"])
        {
            var (ours, hand) = (costs[$"{shape}, Observant"], costs[$"{shape}, hand-written"]);
            const string Unit = "times hand-written";
            session.Targets.AtMost($"{shape}: memory", ours.Bytes / hand.Bytes, 1.6, Unit);
            session.Targets.AtMost($"{shape}: making and subscribing", ours.Making / hand.Making, 3, Unit);
            session.Targets.AtMost($"{shape}: a full garbage collection", ours.Collecting / hand.Collecting, 2, Unit);
            session.Targets.AtMost($"{shape}: a change in a child", ours.Changing / hand.Changing, 5, Unit);
            session.Targets.AtMost($"{shape}: a change in a child", ours.BytesOfChange, 0, "bytes");
        }

        session.Targets.AtMost("A tracked, bound order with four lines", costs[Tracked].Bytes, 2000, "bytes");
    }

    /// <summary>A group of its own, since the peers take minutes and gigabytes.</summary>
    public static void RunPeers(Session session)
    {
        ReactiveSetUp.Run();
        Measure(session, Peers, warmUps: 0, rounds: 1);
    }

    /// <summary>For a fresh process: the bytes that each object holds, Observant's process-wide tables included.</summary>
    public static double Weigh(string contender, int count)
    {
        if (!Contenders.TryGetValue(contender, out var make))
        {
            ReactiveSetUp.Run();
            make = Peers[contender];
        }

        var warmUp = new Population(10).Fill(make);
        var population = new Population(count);
        var sample = Sample.Of(() => population.Fill(make), out _);
        population.ChangeEach();
        GC.KeepAlive(warmUp);
        return (double)sample.RetainedBytes / count;
    }

    private static Dictionary<string, Cost> Measure(Session session, Dictionary<string, Func<IOwner>> contenders, int warmUps, int rounds)
    {
        int count = session.Size(50_000);
        var times = contenders.Keys.ToDictionary(name => name, _ => new List<Cost>());
        for (int round = session.IsQuick ? rounds - 1 : -warmUps; round < rounds; round++)
        {
            foreach (var (name, make) in contenders)
            {
                var cost = TimeOnce(make, count);
                times[name].AddRange(round >= 0 ? [cost] : []);
            }
        }

        var costs = times.ToDictionary(pair => pair.Key, pair => Median(pair.Value) with { Bytes = FreshProcess.Run("weigh", pair.Key, count)[0] });
        Console.WriteLine("| Contender | Bytes held | Making, ns | Full GC, ms | Change, ns | Change, bytes |\n|---|--:|--:|--:|--:|--:|");
        foreach (var (name, cost) in costs)
        {
            Console.WriteLine($"| {name} | {cost.Bytes:N0} | {cost.Making:N0} | {cost.Collecting:N1} | {cost.Changing:N1} | {cost.BytesOfChange:N0} |");
        }

        return costs;
    }

    private static Cost TimeOnce(Func<IOwner> make, int count)
    {
        const int Passes = 5;
        var making = Sample.Of(() => new Population(count).Fill(make), out var population);
        double collecting = Enumerable.Range(0, 3).Min(_ => Sample.TimeOf(GC.Collect).Milliseconds);

        population.ChangeEach();
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        population.ChangeEach();
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        double changing = Enumerable.Range(0, Passes).Min(_ => Sample.TimeOf(population.ChangeEach).Milliseconds);
        return new Cost(making.Milliseconds * 1e6 / count, collecting, changing * 1e6 / count, allocated / count);
    }

    private static Cost Median(List<Cost> costs)
    {
        double Of(Func<Cost, double> figure) => costs.Select(figure).Order().ElementAt(costs.Count / 2);
        return new Cost(Of(cost => cost.Making), Of(cost => cost.Collecting), Of(cost => cost.Changing), Of(cost => cost.BytesOfChange));
    }

    private sealed record Cost(double Making, double Collecting, double Changing, double BytesOfChange, double Bytes = 0);
}
