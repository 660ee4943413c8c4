using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes what raises computed properties: after a set, on hearing a name, and from the paths into children.</summary>
internal static class ComputedEmitter
{
    private const int LongestSpelledRun = 16;

    public static void Emit(Emission file)
    {
        EmitListener(file);
        EmitPaths(file);

        bool hasLongRun = file.Plan.OnSet.Concat(file.Plan.OnHeard).Append(EveryHeard(file.Plan)).SelectMany(reaction => reaction.Dependents).Any(run => run.Count > LongestSpelledRun);
        if (hasLongRun || file.Plan.Roots.Count > 0 || TrackerEmitter.Marks(file).Any())
        {
            file.Writer.Gap();
            using (file.Writer.Block("private void ObservantRaiseDependent(int index)"))
            using (file.Writer.Block("switch (index)"))
            {
                file.Writer.Lines(file.Plan.Dependents.Select((dependent, index) => $"case {index}: {Statement(file, dependent)} break;"));
            }
        }
    }

    /// <summary>
    /// Views come first, so that every handler finds them up to date. A query that throws must cost neither another view
    /// its update nor a handler its event.
    /// </summary>
    /// <param name="announcement">What raises the changed property itself, which comes after the views.</param>
    public static void EmitDependents(Emission file, EquatableArray<Run> runs, string? announcement = null)
    {
        bool startsWithView = runs.Count > 0 && file.Plan.Dependents[runs[0].First].Kind == DependentKind.LiveView;
        if (startsWithView && (announcement is not null || runs.Count > 1 || runs[0].Count > 1))
        {
            file.Writer.Line($"try {{ {Statement(file, file.Plan.Dependents[runs[0].First])} }}");
            using (file.Writer.Block("finally"))
            {
                EmitDependents(file, Run.Of(runs.SelectMany(run => run.Indexes).Skip(1)), announcement);
            }

            return;
        }

        file.Writer.Lines(announcement is null ? [] : [announcement]);
        foreach (var run in runs)
        {
            file.Writer.Lines(run.Count > LongestSpelledRun
                ? [$"for (int index = {run.First}; index <= {run.Last}; index++) this.ObservantRaiseDependent(index);"]
                : run.Indexes.Select(index => Statement(file, file.Plan.Dependents[index])));
        }
    }

    private static string Statement(Emission file, Dependent dependent) => dependent.Kind switch
    {
        DependentKind.Property => file.Raiser.Changed(dependent.Name),
        DependentKind.LiveView => LiveViewEmitter.Update(file.Type.LiveViews.First(view => view.Name == dependent.Name)),
        _ when file.Dispatches =>
            $"if (!this.{Names.Dispatcher}.TryPost(owner => {Refresh(file, dependent.Command!, $"(({file.Self})owner)")}, this)) {Refresh(file, dependent.Command!, "this")};",
        _ => Refresh(file, dependent.Command!, "this") + ";",
    };

    private static string Refresh(Emission file, CommandModel command, string owner) =>
        $"{(command.IsStatic ? file.Self : owner)}.{CSharpText.Identifier(command.Member)}{(command.CanBeNull ? "?" : "")}.{command.Method}()";

    private static Reaction EveryHeard(Plan plan) => new("",
        Run.Of(plan.OnHeard.SelectMany(reaction => reaction.Dependents).SelectMany(run => run.Indexes).Distinct().OrderBy(index => index)),
        [.. plan.OnHeard.SelectMany(reaction => reaction.Roots).Distinct()]);

    private static void EmitListener(Emission file)
    {
        if (file.Plan.OnHeard.Count == 0)
        {
            return;
        }

        var writer = file.Writer;
        writer.Gap();
        using (writer.Block($"private void ObservantHear(string{file.OrNull} name)"))
        {
            writer.Lines(file.Raiser.Relays ? ["if (name != null && name == this._observantRelayed) return;"] : []);
            using (writer.Block("switch (name ?? \"\")"))
            {
                foreach (var reaction in file.Plan.OnHeard.Where(reaction => reaction.Name.Length > 0).Append(EveryHeard(file.Plan)))
                {
                    using (writer.Indent($"case {CSharpText.Literal(reaction.Name)}:"))
                    {
                        writer.Lines(reaction.Roots.Select(root => $"this._observantPaths?.Follow({root});"));
                        EmitDependents(file, reaction.Dependents);
                        writer.Line("break;");
                    }
                }
            }
        }
    }

    private static void EmitPaths(Emission file)
    {
        var (writer, roots) = (file.Writer, file.Plan.Roots);
        if (roots.Count == 0)
        {
            return;
        }

        const string Watcher = Names.Services + "PathWatcher";
        writer.Member($$"""
            {{file.Transient}}private {{Watcher}}{{file.OrNull}} _observantPaths;

            private void ObservantWatch() =>
                (this._observantPaths ?? (this._observantPaths = new {{Watcher}}(ObservantPaths.Roots, this.ObservantReadRoot, this.ObservantRaiseDependent))).FollowAll();
            """);
        writer.Gap();
        using (writer.Block($"private object{file.OrNull} ObservantReadRoot(int observantRoot)"))
        {
            writer.Lines(roots.Select((root, index) => $"{(index == roots.Count - 1 ? "" : $"if (observantRoot == {index}) ")}return {root.Expression};"));
        }

        writer.Gap();
        using (writer.Block("private static class ObservantPaths"))
        using (writer.Block($"public static readonly {Names.Services}PathStep[][] Roots =", "};"))
        {
            foreach (var root in roots)
            {
                using (writer.Block($"new[] // {root.Expression}", "},"))
                {
                    EmitSteps(writer, root.Steps, ",");
                }
            }
        }
    }

    private static void EmitSteps(SourceWriter writer, EquatableArray<WatchedStep> steps, string ending)
    {
        for (int i = 0; i < steps.Count; i++)
        {
            var (link, dependents, next) = steps[i];
            string indexes = $"new[] {{ {string.Join(", ", dependents.SelectMany(run => run.Indexes))} }}";
            string call = Names.Services + (link.Name is null ? $"PathStep.Items({indexes}" : $"PathStep.Property({CSharpText.Literal(link.Name)}, {indexes}");
            string after = i == steps.Count - 1 ? ending : ",";
            if (next.Count == 0)
            {
                writer.Line($"{call}){after}");
                continue;
            }

            string read = link.Name is null ? "" : $" source => source is {link.Receiver} found ? (object)found.{CSharpText.Identifier(link.Name)} : null,";
            using (writer.Indent($"{call},{read}"))
            {
                EmitSteps(writer, next, ")" + after);
            }
        }
    }
}
