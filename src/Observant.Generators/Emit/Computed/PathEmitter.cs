using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes the description of a class's paths, and spells the calls that keep an object's subscriptions on them.
/// </summary>
internal static class PathEmitter
{
    public const string Field = "_observantPaths";
    public const string Tree = "ObservantPaths.Tree";
    public const string Start = $"this.{Field}.Start(this, {Tree});";

    private const string Node = Names.Services + "PathNode";

    /// <summary>The statements that move the subscriptions to the values that some roots have just been given.</summary>
    public static IEnumerable<string> Following(Reaction? reaction, string owner = "this") =>
        (reaction?.Roots ?? []).Select(root => $"{owner}.{Field}.Follow({owner}, {root});");

    public static void Emit(Emission file)
    {
        if (file.Plan.Roots.Count == 0)
        {
            return;
        }

        file.Writer.Member($"{file.Transient}private {Names.Services}FollowedPaths {Field};");
        EmitRootReader(file);
        EmitTree(file);
    }

    // A root may be a primary constructor's parameter, which only an instance member can name.
    private static void EmitRootReader(Emission file)
    {
        var (writer, roots) = (file.Writer, file.Plan.Roots);
        writer.Gap();
        using (writer.Block($"private object{file.OrNull} ObservantReadRoot(int observantRoot)"))
        {
            for (int index = 0; index < roots.Count - 1; index++)
            {
                writer.Line($"if (observantRoot == {index}) return {ValueOf(roots[index])};");
            }

            writer.Line($"return {ValueOf(roots[roots.Count - 1])};");
        }
    }

    private static string ValueOf(WatchedRoot root) => ValueOf(root.Expression, root.Steps);

    // A query is run only if something is read from its items.
    private static string ValueOf(string expression, EquatableArray<WatchedStep> steps) =>
        steps.Any(step => step is { Link.IsQuery: true, Next.Count: > 0 }) ? $"{Node}.Results({expression})" : expression;

    private static void EmitTree(Emission file)
    {
        const string Type = Names.Services + "PathTree";
        var (writer, roots) = (file.Writer, file.Plan.Roots);
        writer.Gap();
        using (writer.Block("private static class ObservantPaths"))
        using (writer.Indent($"public static readonly {Type} Tree = new {Type}("))
        {
            writer.Line($"(owner, root) => (({file.Self})owner).ObservantReadRoot(root),");
            for (int index = 0; index < roots.Count; index++)
            {
                using (writer.Block($"new[] // {roots[index].Expression}", index == roots.Count - 1 ? "});" : "},"))
                {
                    EmitSteps(file, roots[index].Steps, ending: ",");
                }
            }
        }
    }

    private static void EmitSteps(Emission file, EquatableArray<WatchedStep> steps, string ending)
    {
        for (int index = 0; index < steps.Count; index++)
        {
            EmitStep(file, steps[index], index == steps.Count - 1 ? ending : ",");
        }
    }

    private static void EmitStep(Emission file, WatchedStep step, string ending)
    {
        var (link, dependents, next) = step;
        string readers = file.Dependents.Arguments(dependents, link.Name ?? "Items");
        string node = link.Name is null
            ? $"{Node}.Items({readers})"
            : $"{Node}.Property({CSharpText.Literal(link.Name)}, {readers})";
        if (link.IsOwnSender)
        {
            node += $".RaisedBy(typeof({link.Receiver}))";
        }

        if (next.Count == 0)
        {
            file.Writer.Line(node + ending);
            return;
        }

        using (file.Writer.Indent(node + (link.Name is null ? ".Each(" : ".Then(")))
        {
            if (link.Name is not null)
            {
                string value = ValueOf("found." + CSharpText.Identifier(link.Name), next);
                file.Writer.Line($"source => source is {link.Receiver} found ? (object){value} : null,");
            }

            EmitSteps(file, next, ")" + ending);
        }
    }
}
