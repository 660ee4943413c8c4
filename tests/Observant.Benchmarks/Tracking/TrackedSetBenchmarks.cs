using Observant.Benchmarks.Setters;

namespace Observant.Benchmarks.Tracking;

/// <summary>Sets on an object that is already changed, beside a setter that notifies and tracks nothing.</summary>
public class TrackedSetBenchmarks
{
    private HandWrittenModel[] _handWritten;
    private TrackedModel[] _observant;
    private FlaggedModel[] _flagged;
    private int _round;

    [Params(0, 1)]
    public int Subscribers { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _handWritten = Crowd.Of<HandWrittenModel>(Subscribers, model => model.Number++);
        _observant = Crowd.Of<TrackedModel>(Subscribers, model => model.Number++);
        _flagged = Crowd.Of<FlaggedModel>(Subscribers, model => model.Number++);

        // The first set after an accept may allocate.
        Observant();
        DictionaryOfFlags();
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void HandWritten()
    {
        int value = ++_round;
        foreach (var model in _handWritten)
        {
            model.Number = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void Observant()
    {
        int value = ++_round;
        foreach (var model in _observant)
        {
            model.Number = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void DictionaryOfFlags()
    {
        int value = ++_round;
        foreach (var model in _flagged)
        {
            model.Number = value;
        }
    }

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<TrackedSetBenchmarks>(session);
        foreach (int subscribers in new[] { 0, 1 })
        {
            double Ratio(string contender) => results.Time(contender, subscribers) / results.Time(nameof(HandWritten), subscribers);
            string work = $"Tracked set, {subscribers} subscribed";
            session.Targets.AtMost(work, Ratio(nameof(Observant)), 1.5, $"times hand-written (a dictionary of flags {Ratio(nameof(DictionaryOfFlags)):0.0})");
            session.Targets.AtMost(work, results.Bytes(nameof(Observant), subscribers), 0, "bytes");
        }
    }
}
