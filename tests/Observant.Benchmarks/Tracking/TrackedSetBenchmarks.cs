using Observant.Benchmarks.Setters;

namespace Observant.Benchmarks.Tracking;

/// <summary>Sets on an object that is already changed, beside a setter that notifies and tracks nothing.</summary>
public class TrackedSetBenchmarks
{
    private readonly string[] _texts = ["north", "south"];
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
        ObservantInt();
        ObservantString();
        DictionaryOfFlags();
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void HandWrittenInt()
    {
        int value = ++_round;
        foreach (var model in _handWritten)
        {
            model.Number = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void ObservantInt()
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

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void HandWrittenString()
    {
        string value = _texts[++_round & 1];
        foreach (var model in _handWritten)
        {
            model.Text = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void ObservantString()
    {
        string value = _texts[++_round & 1];
        foreach (var model in _observant)
        {
            model.Text = value;
        }
    }

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<TrackedSetBenchmarks>(session, passes: 5);
        foreach (var (type, subscribers) in new[] { ("Int", 0), ("Int", 1), ("String", 0), ("String", 1) })
        {
            double Ratio(string contender) => results.Time(contender, subscribers) / results.Time("HandWritten" + type, subscribers);
            string work = $"Tracked set, {type}, {subscribers} subscribed";
            string peers = type == "Int" ? $" (a dictionary of flags {Ratio(nameof(DictionaryOfFlags)):0.0})" : "";
            session.Targets.AtMost(work, Ratio("Observant" + type), 1.5, "times hand-written" + peers);
            session.Targets.AtMost(work, results.Bytes("Observant" + type, subscribers), 0, "bytes");
        }
    }
}
