namespace Observant.Benchmarks.Live;

/// <summary>The time to make a live filter over a full source, and the memory that it holds beyond the source and the rows.</summary>
internal static class SetUpBenchmarks
{
    public static void Run(Session session)
    {
        int count = session.Size(100_000);
        var contenders = Enum.GetValues<Contender>();
        var samples = contenders.Zip(session.Compare(contenders.Select(contender => (Func<Sample>)(() => Measure(contender, count))), warmUps: 1, rounds: 3)).ToDictionary();

        Console.WriteLine("| Contender | Median, ms | Bytes held for each row |\n|---|--:|--:|");
        foreach (var (contender, sample) in samples)
        {
            Console.WriteLine($"| {contender} | {sample.Milliseconds:N1} | {sample.RetainedBytes / count:N0} |");
        }

        var (plain, sorted) = (samples[Contender.Observant], samples[Contender.ObservantSorted]);
        var peers = samples.Where(pair => pair.Key >= Contender.DynamicDataList).Select(pair => pair.Value).ToList();
        double best = peers.Min(sample => sample.Milliseconds);
        session.Targets.AtLeast($"Live filter: set-up at {count:N0}", best / plain.Milliseconds, 10,
            $"times faster than DynamicData's best (sorted: {best / sorted.Milliseconds:0.0})");
        session.Targets.AtMost($"Live filter: memory at {count:N0}", plain.RetainedBytes / count, 200,
            $"bytes a row (sorted: {sorted.RetainedBytes / count}; DynamicData's best: {peers.Min(sample => sample.RetainedBytes) / count})");
    }

    private static Sample Measure(Contender contender, int count)
    {
        var rows = Row.Many(count);
        var sample = Sample.Of(Filter.Prepare(contender, rows), out var filter);
        rows[count / 2].IsVisible ^= true;
        filter.Prove(rows);
        filter.Dispose();
        return sample;
    }
}
