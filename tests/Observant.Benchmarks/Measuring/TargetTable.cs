namespace Observant.Benchmarks.Measuring;

/// <summary>Each figure beside the target that Observant sets itself.</summary>
internal sealed class TargetTable
{
    private readonly List<string> _rows = [];

    public void AtMost(string work, double measured, double limit, string unit) => Add(work, measured, unit, $"at most {limit}", measured <= limit);

    public void AtLeast(string work, double measured, double limit, string unit) => Add(work, measured, unit, $"at least {limit}", measured >= limit);

    public void Print(bool isQuick)
    {
        Console.WriteLine(isQuick ? "\n## Targets (a quick run: the figures mean nothing)\n" : "\n## Targets\n");
        Console.WriteLine("| Work | Observant | Target | Holds |\n|---|---|---|---|");
        _rows.ForEach(Console.WriteLine);
    }

    private void Add(string work, double measured, string unit, string target, bool holds) =>
        _rows.Add($"| {work} | {measured:0.##} {unit} | {target} | {(holds ? "yes" : "NO")} |");
}
