namespace Observant.Benchmarks.Live;

/// <summary>Shows or hides one row, a different one each time and in random order, under a live filter.</summary>
public class ToggleBenchmarks
{
    private Row[] _rows;
    private Row[] _turns;
    private Filter _filter;
    private int _turn;

    [Params(1_000, 100_000)]
    public int Rows { get; set; }

    [ParamsAllValues]
    public Contender Contender { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _rows = Row.Many(Rows);
        _turns = [.. _rows];
        new Random(2).Shuffle(_turns);
        _filter = Filter.Prepare(Contender, _rows)();
    }

    [GlobalCleanup]
    public void CleanUp() => _filter.Prove(_rows);

    [Benchmark]
    public void Toggle()
    {
        _turn = _turn + 1 == _turns.Length ? 0 : _turn + 1;
        var row = _turns[_turn];
        row.IsVisible = !row.IsVisible;
    }

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<ToggleBenchmarks>(session, passes: 2);
        foreach (var (rows, target) in new[] { (100_000, 3), (1_000, 1) })
        {
            double Time(Contender contender) => results.Time(nameof(Toggle), rows, contender);
            double best = Enum.GetValues<Contender>().Where(contender => contender >= Contender.DynamicDataList).Min(Time);
            session.Targets.AtLeast($"Live filter: toggle one of {rows:N0}", best / Time(Contender.Observant), target,
                $"times faster than DynamicData's best (sorted: {best / Time(Contender.ObservantSorted):0.0})");
        }
    }
}
