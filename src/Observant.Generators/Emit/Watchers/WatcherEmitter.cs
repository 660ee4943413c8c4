using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes what <c>[Watch]</c> asks for. A watcher is made when it is first needed.</summary>
internal static class WatcherEmitter
{
    private const string Type = Names.Services + "Watcher";

    public static string Check(string watcher, string owner) => $"{owner}.{MethodOf(watcher)}().Check();";

    /// <summary>What a setter does before it stores, for the watchers that its change may reach.</summary>
    public static IEnumerable<string> BeforeSet(Emission file, PropertyModel property) =>
        from watcher in Among(file, file.OnSet(property.Name)?.Dependents ?? [])
        let isWatched = property.Comparison != Comparison.None && watcher.Properties.Contains(property.Name)
        select $"this.{MethodOf(watcher.Name)}().BeforeSet(isWatched: {(isWatched ? "true" : "false")});";

    /// <summary>Starts the watchers that can be reached by a change which no setter of the class sees coming.</summary>
    public static IEnumerable<string> Starts(Emission file)
    {
        var runs = file.Plan.Roots.SelectMany(root => root.Steps).SelectMany(step => step.Dependents)
            .Concat(file.Plan.OnHeard.SelectMany(reaction => reaction.Dependents))
            .Concat(file.Plan.OnAnswer.SelectMany(reaction => reaction.Dependents))
            .Concat(file.Plan.OnValidity);
        return Among(file, runs).Select(watcher => $"this.{MethodOf(watcher.Name)}().Start();");
    }

    public static void Emit(Emission file)
    {
        var writer = file.Writer;
        foreach (var watcher in file.Type.Watchers)
        {
            string field = "_observantWatcherOf" + watcher.Name;
            writer.Member(file.State.Field(Type + file.OrNull, field));
            writer.Gap();
            using (writer.Block($"private {Type} {MethodOf(watcher.Name)}()"))
            {
                writer.Line(file.State.Claim());
                writer.Line($"if (this.{field} != null) return this.{field};");
                EmitCreation(file, watcher);
                writer.Line($"return this.{field} = watcher;");
            }
        }
    }

    private static string MethodOf(string watcher) => "ObservantWatcherOf" + watcher;

    private static IEnumerable<WatcherModel> Among(Emission file, IEnumerable<Run> runs)
    {
        if (file.Type.Watchers.Count == 0)
        {
            return [];
        }

        var reached = Run.IndexesOf(runs).Select(index => file.Plan.Dependents[index]);
        HashSet<string> names = [.. reached.Where(each => each.Kind == DependentKind.Watcher).Select(each => each.Name)];
        return file.Type.Watchers.Where(watcher => names.Contains(watcher.Name));
    }

    private static void EmitCreation(Emission file, WatcherModel watcher)
    {
        var writer = file.Writer;
        writer.Line($"var watcher = new {Type}({CSharpText.Literal(watcher.Name)}, {MethodLambda.For(file, watcher.Method)});");
        writer.Lines(watcher.Properties.Select(property => $"watcher.Watch(() => {CSharpText.OnThis(property)});"));
        if (watcher is { Debounce: > 0, Clock: null })
        {
            writer.Line($"watcher.Debounce({watcher.Debounce}, startTimer: null);");
        }
        else if (watcher.Debounce > 0)
        {
            writer.Line($"watcher.Debounce({watcher.Debounce}, this.{ClockEmitter.Method});");
        }

        if (MethodLambda.ForHook(file, watcher.FailureHook) is { } hook)
        {
            writer.Line($"watcher.OnFailure({hook});");
        }
    }
}
