using Observant.Benchmarks.Setters;

namespace Observant.Benchmarks.Validation;

/// <summary>Sets that stay valid, on objects that have a subscriber and whose validation is in use.</summary>
public class ValidationBenchmarks
{
    private IEntry[] _entries;
    private int _round;

    [Params("Observant", "Toolkit", "FluentValidation")]
    public string Contender { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _entries = [.. Enumerable.Range(0, Crowd.Size).Select(_ => NewEntry())];
        foreach (var entry in _entries)
        {
            entry.PropertyChanged += static (_, _) => { };
            entry.Age = -1;
            bool seesError = !entry.IsRight();
            entry.Age = 0;
            if (!seesError || !entry.IsRight())
            {
                throw new InvalidOperationException($"{Contender} does not validate.");
            }
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void SetNumber()
    {
        int value = ++_round % 100;
        foreach (var entry in _entries)
        {
            entry.Age = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void SetText()
    {
        string value = ++_round % 2 == 0 ? "Ada" : "Grace";
        foreach (var entry in _entries)
        {
            entry.Name = value;
        }
    }

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<ValidationBenchmarks>(session, passes: 2);
        foreach (string work in new[] { nameof(SetNumber), nameof(SetText) })
        {
            session.Targets.AtMost(work, results.Time(work, "Observant") / results.Time(work, "Toolkit"), 0.1, "times the Toolkit");
            session.Targets.AtMost(work, results.Bytes(work, "Observant"), 0, "bytes");
        }

        MicroResults.Of<GraphValidityBenchmarks>(session, passes: 1);
    }

    private IEntry NewEntry() => Contender switch
    {
        "Observant" => new ObservantEntry(),
        "Toolkit" => new ToolkitEntry(),
        _ => new FluentEntry(),
    };
}

/// <summary>An owner's validity after its first read. The others can only ask each item.</summary>
public class GraphValidityBenchmarks
{
    private readonly ObservantBook _book = new();
    private ToolkitEntry[] _toolkitEntries;

    [Params(1000, 100_000)]
    public int Items { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        var items = Enumerable.Range(0, Items);
        _book.Entries.AddRange(items.Select(_ => new ObservantEntry()));
        _toolkitEntries = [.. items.Select(_ => new ToolkitEntry())];
        _ = _book.IsValid;
    }

    [Benchmark]
    public bool ReadIsValid() => _book.IsValid;

    [Benchmark]
    public bool BreakAndMendOneItem()
    {
        var entry = _book.Entries[^1];
        entry.Age = -1;
        bool seesError = !_book.IsValid;
        entry.Age = 0;
        return seesError && _book.IsValid;
    }

    [Benchmark]
    public bool AskEachToolkitItem() => Array.TrueForAll(_toolkitEntries, static entry => !entry.HasErrors);
}
