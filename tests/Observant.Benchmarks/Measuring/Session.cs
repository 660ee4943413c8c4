namespace Observant.Benchmarks.Measuring;

/// <summary>One run of the program: how thorough it is, and what it has found.</summary>
internal sealed class Session(bool isQuick)
{
    public bool IsQuick => isQuick;

    public TargetTable Targets { get; } = new();

    public int Size(int full) => isQuick ? full / 20 : full;

    /// <summary>
    /// Runs work that is too long for BenchmarkDotNet, and gives each contender's median. The contenders take turns, so
    /// that a noisy moment falls on all alike, and the first rounds only warm up the JIT.
    /// </summary>
    public Sample[] Compare(IEnumerable<Func<Sample>> contenders, int warmUps, int rounds)
    {
        var runs = contenders.Select(contender => (Run: contender, Samples: new List<Sample>())).ToList();
        for (int round = isQuick ? rounds - 1 : -warmUps; round < rounds; round++)
        {
            foreach (var (run, samples) in runs)
            {
                var sample = run();
                if (round >= 0)
                {
                    samples.Add(sample);
                }
            }
        }

        return [.. runs.Select(each => each.Samples.OrderBy(sample => sample.Milliseconds).ElementAt(each.Samples.Count / 2))];
    }
}
