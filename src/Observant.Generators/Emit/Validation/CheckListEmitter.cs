using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the nested class that describes a class's checks. Its list goes on from the nearest base's.</summary>
internal static class CheckListEmitter
{
    public const string OwnerInterface = Names.Services + "IValidatorOwner";

    /// <summary>A derived class that holds notifications back must also be the one through which validation raises.</summary>
    public static bool IsNeeded(Emission file) =>
        file.Type.Validation is { } validation
        && (validation.AddsMembers || file.Plan.OnValidity.Count > 0 || file.Type.HoldsNotifications);

    public static void Emit(Emission file, ValidationModel validation)
    {
        var writer = file.Writer;
        writer.Member($"{Names.Services}CheckList {OwnerInterface}.Checks => {Names.Checks}.All;");
        if (file.Plan.OnValidity.Count > 0)
        {
            writer.Gap();
            using (writer.Block("private void ObservantAfterIsValid()"))
            {
                ComputedEmitter.EmitDependents(file, file.Plan.OnValidity);
            }
        }

        writer.Gap();
        file.HideIfProtected();
        AttributeCheckEmitter.EmitSuppressionOfList(file, validation);
        using (writer.Block($"{file.Protected} static class {Names.Checks}"))
        {
            EmitList(file, validation);
            foreach (var check in validation.Checks)
            {
                writer.Member($"internal static readonly {Names.Services}Check {check.Key} =\n    All.{Addition(file, check)};");
                if (check is PropertyCheckModel { Attributes.Count: > 0 } property)
                {
                    new AttributeCheckEmitter(file, property).Emit();
                }
            }

            EmitConnections(file);
        }
    }

    private static void EmitList(Emission file, ValidationModel validation)
    {
        string type = $"{Names.Services}CheckList<{file.Self}>";
        string inherited = validation.IsRoot ? "null" : $"{validation.BaseType}.{Names.Checks}.All";
        file.Writer.Line($"public static readonly {type} All =");
        file.Writer.Line($"    new {type}({inherited}, (owner, e) => {{ {file.Raiser.ChangedWith("e", "owner")} }});");
    }

    private static void EmitConnections(Emission file)
    {
        var plan = file.Plan;
        List<string> steps = [];
        if (CheckMarks.ChecksAmong(file, plan.Roots.SelectMany(root => root.Steps).SelectMany(step => step.Dependents)).Any())
        {
            steps.Add($"All.OnStart(owner => owner.{PathEmitter.Field}.Start(owner, {PathEmitter.Tree}));");
        }

        if (plan.Listens && CheckMarks.ChecksAmong(file, plan.OnHeard.SelectMany(reaction => reaction.Dependents)).Any())
        {
            steps.Add("All.OnStart(owner => owner.ObservantListen());");
        }

        if (plan.OnValidity.Count > 0)
        {
            steps.Add("All.OnValidityChanged(owner => owner.ObservantAfterIsValid());");
        }

        if (file.Dispatches)
        {
            steps.Add($"All.DispatchBy(owner => owner.{Names.Dispatcher});");
        }

        if (steps.Count > 0)
        {
            file.Writer.Gap();
            using (file.Writer.Block($"static {Names.Checks}()"))
            {
                file.Writer.Lines(steps);
            }
        }
    }

    private static string Addition(Emission file, CheckModel check) => check switch
    {
        PropertyCheckModel { Attributes.Count: 0 } property => Call("Property", [CSharpText.Literal(property.Name)]),
        PropertyCheckModel property => Call(
            "Property", [CSharpText.Literal(property.Name), AttributeCheckEmitter.MethodOf(property)], property.Reads),
        ChildrenModel member => Call(
            member.Kind.ToString(), [CSharpText.Literal(member.Name), $"owner => owner.{CSharpText.Identifier(member.Member)}"]),
        _ => Addition(file, (RuleModel)check),
    };

    private static string Addition(Emission file, RuleModel rule)
    {
        var method = rule.Method;
        string receiver = method.IsStatic ? file.Self : "owner";
        string call = $"{receiver}.{CSharpText.Identifier(method.Name)}({(method.TakesToken ? "token" : "")})";
        if (!method.IsAsync && rule.Debounce == 0)
        {
            return Call("Rule", [$"owner => {call}"], rule.Names);
        }

        string task = method.Result switch
        {
            MethodResult.Task => call,
            MethodResult.ValueTask => call + ".AsTask()",
            _ => $"global::System.Threading.Tasks.Task.FromResult({call})",
        };
        string timer = rule.Clock is null ? "null" : $"(owner, callback, due) => owner.{ClockEmitter.Method}(callback, due)";
        return Call("AsyncRule", [$"(owner, token) => {task}", $"{rule.Debounce}", timer], rule.Names);
    }

    private static string Call(string method, string[] arguments, EquatableArray<string> names = default) =>
        $"{method}({string.Join(", ", arguments.Concat(names.Select(CSharpText.Literal)))})";
}
