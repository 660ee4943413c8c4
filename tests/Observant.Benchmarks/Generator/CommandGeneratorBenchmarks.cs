namespace Observant.Benchmarks.Generator;

/// <summary>The generators alone, cold, on one class in which each command has a guard of its own.</summary>
internal static class CommandGeneratorBenchmarks
{
    public static void Run(Session session)
    {
        int count = session.Size(2_000);
        Func<int, GeneratorHost>[] contenders =
        [
            size => GeneratorHost.Observant(Class(size, "using Observant; partial class Model", "Notify", "Command")),
            size => GeneratorHost.Toolkit(Class(size, ToolkitHead, "ObservableProperty", "RelayCommand")),
        ];
        foreach (var host in contenders.Select(create => create(10)))
        {
            host.RunCold();
            host.ProveOutputCompiles();
        }

        var cold = session.Compare(contenders.Select(create => (Func<Sample>)(() => create(count).RunCold())), warmUps: 1, rounds: 3);
        Console.WriteLine($"{count:N0} commands: Observant {cold[0].Milliseconds:N0} ms, the Toolkit {cold[1].Milliseconds:N0} ms.");
        session.Targets.AtLeast(
            $"Generator, {count:N0} commands", cold[1].Milliseconds / cold[0].Milliseconds, 1, "times faster than the Toolkit");
    }

    private static string ToolkitHead =>
        "using CommunityToolkit.Mvvm.ComponentModel; using CommunityToolkit.Mvvm.Input; partial class Model : ObservableObject";

    private static string[] Class(int commands, string head, string property, string command)
    {
        var members = Enumerable.Range(0, commands).Select(i => $$"""
            private bool CanRun{{i}} => Count > {{i}};
            [{{command}}(CanExecute = nameof(CanRun{{i}}))] private void Run{{i}}() => Count = {{i}};

            """);
        return [$"{head}\n{{\n[{property}] private int _count;\n{string.Concat(members)}}}"];
    }
}
