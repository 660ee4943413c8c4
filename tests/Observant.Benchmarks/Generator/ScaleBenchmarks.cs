namespace Observant.Benchmarks.Generator;

/// <summary>Observant's generator, cold, at one size and at ten times that size in each direction.</summary>
internal static class ScaleBenchmarks
{
    // Linear growth is 10 and quadratic growth 100; the rest allows for noise and for the collector.
    private const double Linear = 15;

    private static readonly (string Name, int Size, Func<int, string[]> Files)[] Directions =
    [
        ("properties in one tracked class", 200, size => Corpus.TrackedAndComputed(1, size)),
        ("chained getters of operators alone", 200, size => Corpus.Chain(size, next => $"{next} + 1")),
        ("chained getters that call a method", 200, size => Corpus.Chain(size, next => $"System.Math.Abs({next})")),
        ("tracked classes with computed properties", 1_000, size => Corpus.TrackedAndComputed(size, 10)),
    ];

    public static void Run(Session session)
    {
        // This keeps the framework's symbols loaded. Loading them is a fixed cost, which would flatter every ratio.
        var loaded = GeneratorHost.Observant(Corpus.TrackedAndComputed(1, 10));
        loaded.RunCold();

        Console.WriteLine("| Project | Cold, ms | Allocated, MB | Held, MB |\n|---|--:|--:|--:|");
        foreach (var (name, fullSize, files) in Directions)
        {
            // The project of 10,000 classes is run only once, and only the single classes are compiled, to save minutes.
            int size = session.Size(fullSize);
            bool isOneClass = fullSize < 1_000;
            var small = Measure(session, files(size), warmUps: isOneClass ? 5 : 1, rounds: isOneClass ? 5 : 3);
            var large = Measure(session, files(size * 10), warmUps: 0, rounds: isOneClass ? 3 : 1);
            if (isOneClass)
            {
                var host = GeneratorHost.Observant(files(size * 10));
                host.RunCold();
                host.ProveOutputCompiles();
            }

            foreach (var (count, sample) in new[] { (size, small), (size * 10, large) })
            {
                Console.WriteLine($"| {count:N0} {name} | {sample.Milliseconds:N0} | {sample.AllocatedBytes / 1e6:N1} | {sample.RetainedBytes / 1e6:N1} |");
            }

            string work = $"Generator, {size * 10:N0} {name}";
            session.Targets.AtMost(work, large.Milliseconds / small.Milliseconds, Linear, $"times the time of {size:N0}");
            session.Targets.AtMost(work, (double)large.AllocatedBytes / small.AllocatedBytes, Linear, $"times the bytes allocated for {size:N0}");
            session.Targets.AtMost(work, (double)large.RetainedBytes / small.RetainedBytes, Linear, $"times the bytes held for {size:N0}");
        }

        GC.KeepAlive(loaded);
    }

    private static Sample Measure(Session session, string[] files, int warmUps, int rounds) =>
        session.Compare([() => GeneratorHost.Observant(files).RunCold()], warmUps, rounds)[0];
}
