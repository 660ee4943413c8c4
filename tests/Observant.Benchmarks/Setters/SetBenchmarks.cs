namespace Observant.Benchmarks.Setters;

/// <summary>Sets that change the value. Each loop is written out, so that no delegate or generic call is timed.</summary>
public class SetBenchmarks
{
    private readonly string[] _texts = ["north", "south"];
    private HandWrittenModel[] _handWritten;
    private ObservantModel[] _observant;
    private ToolkitModel[] _toolkit;
    private FodyModel[] _fody;
    private ReactiveModel[] _reactive;
    private int _round;

    [Params(0, 1)]
    public int Subscribers { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _handWritten = Crowd.Of<HandWrittenModel>(Subscribers, model => model.Number++);
        _observant = Crowd.Of<ObservantModel>(Subscribers, model => model.Number++);
        _toolkit = Crowd.Of<ToolkitModel>(Subscribers, model => model.Number++);
        _fody = Crowd.Of<FodyModel>(Subscribers, model => model.Number++);
        _reactive = Crowd.Of<ReactiveModel>(Subscribers, model => model.Number++);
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
    public void ToolkitInt()
    {
        int value = ++_round;
        foreach (var model in _toolkit)
        {
            model.Number = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void FodyInt()
    {
        int value = ++_round;
        foreach (var model in _fody)
        {
            model.Number = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void ReactiveUIInt()
    {
        int value = ++_round;
        foreach (var model in _reactive)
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

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void ToolkitString()
    {
        string value = _texts[++_round & 1];
        foreach (var model in _toolkit)
        {
            model.Text = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void FodyString()
    {
        string value = _texts[++_round & 1];
        foreach (var model in _fody)
        {
            model.Text = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void ReactiveUIString()
    {
        string value = _texts[++_round & 1];
        foreach (var model in _reactive)
        {
            model.Text = value;
        }
    }

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<SetBenchmarks>(session, passes: 5);
        foreach (var (type, subscribers) in new[] { ("Int", 0), ("Int", 1), ("String", 0), ("String", 1) })
        {
            double Ratio(string contender) => results.Time(contender + type, subscribers) / results.Time("HandWritten" + type, subscribers);
            string work = $"Set, {type}, {subscribers} subscribed";
            string peers = $"Toolkit {Ratio("Toolkit"):0.00}, Fody {Ratio("Fody"):0.00}, ReactiveUI {Ratio("ReactiveUI"):0.0}";
            session.Targets.AtMost(work, Ratio("Observant"), 1.1, $"times hand-written ({peers})");
            session.Targets.AtMost(work, results.Bytes("Observant" + type, subscribers), 0, "bytes");
        }
    }
}
