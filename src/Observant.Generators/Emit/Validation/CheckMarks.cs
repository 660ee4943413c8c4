using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes how a change reaches the checks that read it. They are marked before any handler runs, and announced after the last,
/// even if that throws. An object whose validation was never used only tests a field.
/// </summary>
internal static class CheckMarks
{
    public const string Refresh = $"this.{Names.Validator}?.Refresh(this);";

    public static string Mark(string check, string owner) =>
        $"{owner}.{Names.Validator}?.Changed({owner}, {Names.Checks}.{check});";

    public static string Announce(string owner) => $"{owner}.{Names.Validator}?.Announce({owner});";

    public static List<string> Marks(Emission file, IEnumerable<Run> runs, string owner = "this") => file.Type.Validation is null
        ? []
        : [.. ChecksAmong(file, runs).Select(check => Mark(check, owner))];

    public static IEnumerable<string> ChecksAmong(Emission file, IEnumerable<Run> runs) =>
        Run.IndexesOf(runs).Select(index => file.Plan.Dependents[index])
            .Where(dependent => dependent.Kind == DependentKind.Check).Select(dependent => dependent.Name);

    public static EquatableArray<Run> Without(Emission file, EquatableArray<Run> runs, params DependentKind[] kinds) =>
        Run.Of(Run.IndexesOf(runs).Where(index => !kinds.Contains(file.Plan.Dependents[index].Kind)));

    /// <param name="emitOthers">Writes what else follows the change, given the dependents that are left.</param>
    public static void EmitAround(Emission file, EquatableArray<Run> runs, Action<EquatableArray<Run>> emitOthers) =>
        EmitAround(file, runs, Marks(file, runs), emitOthers);

    /// <summary>
    /// The same in a setter, which spares the property's own check its run where it can see that the value passes.
    /// </summary>
    public static void EmitAroundSet(Emission file, PropertyModel property, Action<EquatableArray<Run>> emitOthers)
    {
        var runs = file.OnSet(property.Name)?.Dependents ?? [];
        bool hasPlainGetter = property is { IsOverridable: false, Storage: not Storage.BaseProperty };
        if (!hasPlainGetter || file.CheckOf(property.Name) is not { IsJudgedBySetter: true } own)
        {
            EmitAround(file, runs, emitOthers);
            return;
        }

        var marks = ChecksAmong(file, runs).Select(check => check == own.Key ? JudgedMark(own) : Mark(check, "this"));
        EmitAround(file, runs, [.. marks], emitOthers);
    }

    /// <summary>Writes a raise method's body, in which a property that other code sets is seen before its handlers run.</summary>
    public static void EmitAroundGate(Emission file, string name, Action emitRaise)
    {
        if (!MarksInGate(file))
        {
            emitRaise();
            return;
        }

        file.Writer.Line($"this.ObservantMarkChecks({name});");
        EmitThenAnnounce(file, emitRaise);
    }

    public static void EmitForGate(Emission file)
    {
        if (!MarksInGate(file))
        {
            return;
        }

        var writer = file.Writer;
        writer.Gap();
        using (writer.Block($"private void ObservantMarkChecks(string{file.OrNull} name)"))
        using (writer.Block("switch (name)"))
        {
            foreach (var reaction in file.Plan.OnHeard.Where(reaction => ChecksAmong(file, reaction.Dependents).Any()))
            {
                using (writer.Indent($"case {CSharpText.Literal(reaction.Name)}:"))
                {
                    writer.Lines([.. Marks(file, reaction.Dependents), "break;"]);
                }
            }
        }
    }

    /// <summary>Writes validation's part in hearing the empty name, and gives what is left to do for any name.</summary>
    public static Reaction EmitHearing(Emission file, Reaction reaction)
    {
        if (file.Type.Validation is not { Checks.Count: > 0 })
        {
            return reaction;
        }

        // A gate has seen every name that is not heard by subscribing.
        if (!file.Plan.HearsBySubscribing)
        {
            return reaction with { Dependents = WithoutValidation(file, reaction.Dependents) };
        }

        if (reaction.Name.Length == 0)
        {
            file.Writer.Line(Refresh);
        }

        return reaction;
    }

    private static string JudgedMark(PropertyCheckModel check) =>
        $"this.{Names.Validator}?.Changed(this, {Names.Checks}.{check.Key}, {AttributeCheckEmitter.PassingOf(check)});";

    private static void EmitAround(
        Emission file, EquatableArray<Run> runs, List<string> marks, Action<EquatableArray<Run>> emitOthers)
    {
        if (marks.Count == 0)
        {
            emitOthers(runs);
            return;
        }

        file.Writer.Lines(marks);
        EmitThenAnnounce(file, () => emitOthers(WithoutValidation(file, runs)));
    }

    private static bool MarksInGate(Emission file) =>
        file.Type is { Validation: not null, Raising.HasGate: true }
        && ChecksAmong(file, file.Plan.OnHeard.SelectMany(reaction => reaction.Dependents)).Any();

    private static EquatableArray<Run> WithoutValidation(Emission file, EquatableArray<Run> runs) =>
        Without(file, runs, DependentKind.Check, DependentKind.Verdict);

    private static void EmitThenAnnounce(Emission file, Action emit)
    {
        using (file.Writer.Block("try"))
        {
            emit();
        }

        file.Writer.Line($"finally {{ {Announce("this")} }}");
    }
}
