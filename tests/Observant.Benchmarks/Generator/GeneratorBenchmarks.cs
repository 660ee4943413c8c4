namespace Observant.Benchmarks.Generator;

/// <summary>The generators alone, on classes of ten properties. A cold run has no cached result, but its code is jitted.</summary>
internal static class GeneratorBenchmarks
{
    private static readonly (string Name, Func<int, GeneratorHost> Create)[] Contenders =
    [
        ("Observant, fields", classes => GeneratorHost.Observant(Corpus.ObservantFields(classes))),
        ("Toolkit, fields", classes => GeneratorHost.Toolkit(Corpus.ToolkitFields(classes))),
        ("Observant, partial properties", classes => GeneratorHost.Observant(Corpus.ObservantProperties(classes))),
        ("Toolkit, partial properties", classes => GeneratorHost.Toolkit(Corpus.ToolkitProperties(classes))),
        ("Observant, tracked and computed", classes => GeneratorHost.Observant(Corpus.TrackedAndComputed(classes, 10))),
    ];

    public static void Run(Session session)
    {
        foreach (var host in Contenders.Select(contender => contender.Create(10)))
        {
            host.RunCold();
            host.ProveOutputCompiles();
        }

        // No host outlives its turn, so that no contender's collections pay for another's heap.
        int classes = session.Size(1_000);
        var cold = session.Compare(Contenders.Select(contender => (Func<Sample>)(() => contender.Create(classes).RunCold())), warmUps: 1, rounds: 3);
        var edits = Contenders.Select(contender => MeasureEdits(session, contender.Create(classes))).ToList();

        Console.WriteLine("| Contender | Cold, ms | Allocated, MB | Lines | After an edit, ms | Files emitted again |\n|---|--:|--:|--:|--:|--:|");
        foreach (var ((name, _), first, edit) in Contenders.Zip(cold, edits))
        {
            Console.WriteLine($"| {name} | {first.Milliseconds:N0} | {first.AllocatedBytes / 1e6:N0} | {edit.Lines:N0} | {edit.Milliseconds:N1} | {edit.FilesEmitted} |");
        }

        foreach (var (form, ours, theirs) in new[] { ("fields", 0, 1), ("partial properties", 2, 3) })
        {
            string work = $"Generator, {classes:N0} classes, {form}";
            session.Targets.AtLeast(work + ", cold", cold[theirs].Milliseconds / cold[ours].Milliseconds, 5, "times faster than the Toolkit");
            session.Targets.AtLeast(work + ", after an edit", edits[theirs].Milliseconds / edits[ours].Milliseconds, 2, "times faster than the Toolkit");
            session.Targets.AtMost(work + ", after an edit", edits[ours].FilesEmitted, 1, "files emitted again");
        }

        session.Targets.AtMost($"Generator, {classes:N0} classes, tracked and computed, after an edit", edits[^1].FilesEmitted, 1, "files emitted again");
    }

    private static (double Milliseconds, int FilesEmitted, int Lines) MeasureEdits(Session session, GeneratorHost host)
    {
        host.RunCold();
        var sample = session.Compare([host.RunAfterEdit], warmUps: 5, rounds: 11)[0];
        return (sample.Milliseconds, host.CountFilesEmittedAfterEdit(), host.Outputs.Sum(text => text.Lines.Count));
    }
}
