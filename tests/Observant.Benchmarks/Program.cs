using System.Globalization;
using System.Runtime.InteropServices;
using Observant.Benchmarks.Commands;
using Observant.Benchmarks.Generator;
using Observant.Benchmarks.Graphs;
using Observant.Benchmarks.Live;
using Observant.Benchmarks.Setters;
using Observant.Benchmarks.Tracking;
using Observant.Benchmarks.Validation;

if (args is [FreshProcess.Switch, var job, var subject, var size])
{
    int count = int.Parse(size, CultureInfo.InvariantCulture);
    FreshProcess.Report(job == "desk" ? DeskBenchmarks.Load(subject, count) : [GraphBenchmarks.Weigh(subject, count)]);
    return 0;
}

// Those that compile come last, since they leave a large heap and a busy compiler server behind.
(string Name, Action<Session> Run)[] groups =
[
    ("set", SetBenchmarks.Run),
    ("tracked", TrackedSetBenchmarks.Run),
    ("changes", AnyChangesBenchmarks.Run),
    ("graphs", GraphBenchmarks.Run),
    ("graph-peers", GraphBenchmarks.RunPeers),
    ("desk", DeskBenchmarks.Run),
    ("commands", CommandBenchmarks.Run),
    ("validation", ValidationBenchmarks.Run),
    ("toggle", ToggleBenchmarks.Run),
    ("setup", SetUpBenchmarks.Run),
    ("generator", GeneratorBenchmarks.Run),
    ("many-commands", CommandGeneratorBenchmarks.Run),
    ("typing", TypingBenchmarks.Run),
    ("scale", ScaleBenchmarks.Run),
    ("build", BuildBenchmarks.Run),
];

string[] chosen = [.. args.Where(argument => argument != "--quick")];
if (chosen.Except(groups.Select(group => group.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"""
        '{unknown}' is not a group.
        Usage: dotnet run -c Release --project tests/Observant.Benchmarks -- [--quick] [group ...]
        Groups: {string.Join(' ', groups.Select(group => group.Name))} (default: all)
        --quick only shows that each benchmark runs; its figures mean nothing.
        """);
    return 2;
}

var session = new Session(isQuick: args.Contains("--quick"));
if (!session.IsQuick && BuildFacts.Configuration != "Release")
{
    Console.Error.WriteLine("Figures from a debug build mean nothing: add -c Release, or --quick.");
    return 2;
}

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores");
foreach (var (name, run) in groups.Where(group => chosen.Length == 0 || chosen.Contains(group.Name)))
{
    Console.WriteLine($"\n## {name}\n");
    run(session);
}

session.Targets.Print(session.IsQuick);
return 0;
