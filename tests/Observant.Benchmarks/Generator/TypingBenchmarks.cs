namespace Observant.Benchmarks.Generator;

/// <summary>
/// Generators and analyzers on view models that have getters, as an editor runs them while a declaration is typed.
/// </summary>
internal static class TypingBenchmarks
{
    private static readonly (string Name, Index File, string After)[] Edits =
    [
        ("a method's name", 0, "void Reload"),
        ("a notifying property's name", 0, "bool Value2"),
        ("a class's name", 0, "class Model0"),
        ("a method's name in the class that all getters read", ^1, "void Reload"),
        ("a property's name in the class that all getters read", ^1, "string? Note"),
    ];

    public static void Run(Session session)
    {
        int classes = session.Size(400);
        Func<int, GeneratorHost>[] contenders =
        [
            count => GeneratorHost.Observant(Corpus.ViewModels(count, forToolkit: false)),
            count => GeneratorHost.Toolkit(Corpus.ViewModels(count, forToolkit: true)),
        ];
        foreach (var host in contenders.Select(create => create(10)))
        {
            host.RunCold();
            host.ProveOutputCompiles();
        }

        Console.WriteLine("| Work | Observant, ms | Toolkit, ms |\n|---|--:|--:|");
        var cold =
            session.Compare(contenders.Select(create => (Func<Sample>)(() => create(classes).RunCold())), warmUps: 3, rounds: 3);
        Print("Generator, cold", cold.Select(sample => sample.Milliseconds));
        string work = $"Generator, {classes:N0} view models";
        session.Targets.AtLeast(work + ", cold", cold[1].Milliseconds / cold[0].Milliseconds, 2, "times faster than the Toolkit");

        GeneratorHost[] hosts = [.. contenders.Select(create => create(classes))];
        Array.ForEach(hosts, host => host.RunCold());
        Print("Analyzers, whole project", hosts.Select(host => Median(session, 3, () => host.Analyze(wholeProject: true))));
        Print("Analyzers, one file after a keystroke", hosts.Select(host => Median(session, 5, () =>
        {
            host.RunAfterTyping(0, Edits[0].After);
            return host.Analyze(wholeProject: false);
        })));

        foreach (var (name, file, after) in Edits)
        {
            var typed = session.Compare(
                hosts.Select(host => (Func<Sample>)(() => host.RunAfterTyping(file, after))), warmUps: 2, rounds: 7);
            Print($"Generator, typing {name}", typed.Select(sample => sample.Milliseconds));
            double ratio = typed[1].Milliseconds / typed[0].Milliseconds;
            session.Targets.AtLeast($"{work}, typing {name}", ratio, 1, "times faster than the Toolkit");
        }

        // This one changes what every getter reads, so every class must be parsed again.
        var retyped = session.Compare(
            hosts.Select(host => (Func<Sample>)(() => host.RunAfterTyping(^1, "public partial decimal"))), warmUps: 0, rounds: 3);
        Print("Generator, typing the type of a property that all getters read", retyped.Select(sample => sample.Milliseconds));
    }

    private static double Median(Session session, int rounds, Func<TimeSpan> measure)
    {
        double[] times = [.. Enumerable.Range(0, session.IsQuick ? 1 : rounds).Select(_ => measure().TotalMilliseconds).Order()];
        return times[times.Length / 2];
    }

    private static void Print(string work, IEnumerable<double> milliseconds) =>
        Console.WriteLine($"| {work} | {string.Join(" | ", milliseconds.Select(time => $"{time:N1}"))} |");
}
