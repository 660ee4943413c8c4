using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes the properties that <c>[Command]</c> asks for. A command is made, and its guard followed, from its first read.
/// </summary>
internal static class CommandEmitter
{
    private const string Commands = Names.Services + "GeneratedCommands";

    public static string Refresh(string command, string owner) => $"{Commands}.Refresh({owner}.{FieldOf(command)}, {owner});";

    public static void Emit(Emission file)
    {
        if (file.Type.Commands.Count == 0)
        {
            return;
        }

        var overPaths = GuardsAmong(file.Plan, file.Plan.Roots.SelectMany(root => root.Steps).SelectMany(step => step.Dependents));
        var overHeard = GuardsAmong(file.Plan, file.Plan.OnHeard.SelectMany(reaction => reaction.Dependents));
        var writer = file.Writer;
        foreach (var command in file.Type.Commands)
        {
            writer.Member($"{file.Transient}private {command.Type}{file.OrNull} {FieldOf(command.Name)};");
            writer.Gap();
            writer.Lines(command.Preamble);
            using (writer.Block($"public {command.Type} {CSharpText.Identifier(command.Name)}"))
            using (writer.Block("get"))
            {
                EmitCreation(file, command);
                if (overPaths.Contains(command.Name))
                {
                    writer.Line(PathEmitter.Start);
                }

                if (file.Plan.Listens && overHeard.Contains(command.Name))
                {
                    writer.Line("this.ObservantListen();");
                }

                writer.Line($"return this.{FieldOf(command.Name)};");
            }
        }
    }

    private static string FieldOf(string command) => "_observantCommandOf" + command;

    private static HashSet<string> GuardsAmong(Plan plan, IEnumerable<Run> runs) =>
    [
        .. Run.IndexesOf(runs).Select(index => plan.Dependents[index])
            .Where(dependent => dependent.Kind == DependentKind.Guard).Select(dependent => dependent.Name),
    ];

    private static void EmitCreation(Emission file, CommandPropertyModel command)
    {
        var writer = file.Writer;
        string field = "this." + FieldOf(command.Name);
        writer.Lines(AttachmentEmitter.OnAccess(file, command.Name));
        if (file.Dispatches)
        {
            writer.Line($"this.{Names.Dispatcher}.Claim();");
        }

        string hook = MethodLambda.ForHook(file, command.FailureHook) ?? "null";
        string dispatcher = file.Dispatches ? "this." + Names.Dispatcher : "null";
        writer.Line($"if ({Commands}.IsMade({field}, this)) return {field};");
        writer.Line($"var command = new {command.Type}({string.Join(", ", Arguments(file, command))});");
        writer.Line($"{Commands}.Store(ref {field}, this, command, {hook}, {dispatcher});");
    }

    private static IEnumerable<string> Arguments(Emission file, CommandPropertyModel command)
    {
        yield return MethodLambda.For(file, command.Method);
        if (command.Guard is { } guard)
        {
            string head = command.Method.TakesParameter ? "parameter" : "()";
            string arguments = !guard.IsMethod ? "" : guard.TakesParameter ? "(parameter)" : "()";
            yield return $"{head} => {MethodLambda.Member(file, guard.Name, guard.IsStatic)}{arguments}";
        }

        if (command.WhileRunning is not null)
        {
            yield return $"whileRunning: {Names.Runtime}WhileRunning.{command.WhileRunning}";
        }
    }
}
