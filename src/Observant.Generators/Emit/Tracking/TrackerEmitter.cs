using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes the nested class that holds a tracked class's originals. It derives from the base class's, so an object has
/// one tracker, and one allocation, however deep its hierarchy.
/// </summary>
internal static class TrackerEmitter
{
    public static string SlotOf(TrackedMember member) => member.Name + "Slot";

    /// <summary>The root class declares the tracker as its own kind.</summary>
    public static string Cast(Emission file) => file.Type.Tracking!.IsRoot ? "" : $"({Names.Tracker})";

    public static string Current(Emission file) => $"{Cast(file)}this.{Names.Changes}";

    /// <summary>Only the setter can reach what <c>field</c> or a base's property stores.</summary>
    public static bool RestoresThroughSetter(PropertyModel property) => property.Field is null;

    public static bool IsNeeded(Emission file) =>
        file.Type.Tracking is { IsRoot: true } or { Members.Count: > 0 }
        || (file.Type.Tracking is not null && LoadingEmitter.CatchesUp(file))
        || file.Plan.OnAnswer.Count > 0
        || file.Type.Hooks.OnChangesRejected;

    public static void Emit(Emission file)
    {
        if (!IsNeeded(file))
        {
            return;
        }

        var (writer, tracking) = (file.Writer, file.Type.Tracking!);
        string modifiers = file.Type.Header.IsSealed ? "private sealed" : "protected";
        string parent = tracking.IsRoot ? Names.Services + "ChangeTracker" : $"{tracking.BaseType}.{Names.Tracker}";
        writer.Gap();
        file.HideIfProtected();
        using (writer.Block($"{modifiers} class {Names.Tracker} : {parent}"))
        {
            foreach (var member in tracking.Members)
            {
                string slot = member.IsDeep ? "DeepSlot" : $"TrackedSlot<{member.Type}>";
                writer.Line($"internal {Names.Services}{slot} {SlotOf(member)};");
            }

            writer.Member($"public {Names.Tracker}({file.Self} owner) : base(owner) {{ }}");
            writer.Member($"private {file.Self} Tracked => ({file.Self})this.Owner;");
            EmitVisit(file, tracking);
            if (tracking.IsRoot)
            {
                writer.Member("protected override void Release() => this.Tracked._observantTracker = null;");
            }

            EmitRaising(file);
            EmitMarking(file, tracking);
            if (LoadingEmitter.CatchesUp(file))
            {
                EmitMethod(file, "CatchUp()", "base.CatchUp();", $"this.Tracked.{LoadingEmitter.CatchUp}();");
            }

            if (file.Type.Hooks.OnChangesRejected)
            {
                EmitMethod(file, "OnRejected()", "base.OnRejected();", "this.Tracked.OnChangesRejected();");
            }
        }
    }

    private static void EmitMethod(Emission file, string signature, params IEnumerable<string> statements)
    {
        file.Writer.Gap();
        using (file.Writer.Block($"protected override void {signature}"))
        {
            file.Writer.Lines(statements);
        }
    }

    // Each class raises in its own way, which may hold names back where its base's does not.
    private static void EmitRaising(Emission file)
    {
        const string Owner = "this.Tracked";
        EmitMethod(file, $"RaisePropertyChanged({Emission.ChangedArgs} e)", file.Raiser.ChangedWith("e", Owner));
        if (file.Type.Raising!.Changing is not { Call: var call })
        {
            return;
        }

        EmitMethod(file, $"RaisePropertyChanging({Emission.ChangingArgs} e)", Raiser.Spell(call, Owner, "e"));
        List<string> alsoChanging =
        [
            .. from property in file.Type.Properties
               from also in property.AlsoNotify.Except([property.Name])
               let raise = Raiser.Spell(call, Owner, $"new {Emission.ChangingArgs}({CSharpText.Literal(also)})")
               select $"if (name == {CSharpText.Literal(property.Name)}) {raise}",
        ];
        if (alsoChanging.Count > 0)
        {
            EmitMethod(file, "RaiseAlsoChanging(string name)", ["base.RaiseAlsoChanging(name);", .. alsoChanging]);
        }
    }

    private static void EmitVisit(Emission file, TrackingModel tracking)
    {
        if (tracking.Members.Count == 0)
        {
            return;
        }

        var writer = file.Writer;
        var properties = file.Type.Properties.ToLookup(property => property.Name);
        writer.Member($"protected override int Count => {(tracking.IsRoot ? "" : "base.Count + ")}{tracking.Members.Count};");
        writer.Gap();
        using (writer.Block($"protected override void Visit(int index, ref {Names.Services}SlotVisitor visitor)"))
        {
            writer.Line($"{file.Self} owner = this.Tracked;");
            using (writer.Block(tracking.IsRoot ? "switch (index)" : "switch (index - base.Count)"))
            {
                for (int index = 0; index < tracking.Members.Count; index++)
                {
                    var member = tracking.Members[index];
                    EmitCase(writer, $"case {index}:", Visit(file, member, properties[member.Name].FirstOrDefault()));
                }

                if (!tracking.IsRoot)
                {
                    EmitCase(writer, "default:", ["base.Visit(index, ref visitor);"]);
                }
            }
        }
    }

    private static void EmitCase(SourceWriter writer, string label, IEnumerable<string> statements)
    {
        using (writer.Indent(label))
        {
            writer.Lines(statements);
            writer.Line("break;");
        }
    }

    private static IEnumerable<string> Visit(Emission file, TrackedMember member, PropertyModel? property)
    {
        string value = "owner." + file.Proxies.Reader(member.Member);
        string store = "owner." + CSharpText.Identifier(member.Member);
        string arguments = $"{CSharpText.Literal(member.Name)}, ref this.{SlotOf(member)}";
        string cast = member.Type == "object" ? "(object)" : "";
        string call = member.Kind switch
        {
            TrackedKind.Child => $"visitor.VisitChild({arguments}, {value})",
            TrackedKind.Collection when member.PairTypes is { } pair => $"visitor.VisitDictionary<{pair}>({arguments}, {value})",
            TrackedKind.Collection => $"visitor.VisitCollection<{member.Type}>({arguments}, {value})",
            _ => $"visitor.Visit({arguments}, {cast}{value}{Comparer(member, property!)})",
        };
        if (property is not { Setter: not null, IsInitOnly: false })
        {
            return [call + ";"];
        }

        var following = RestoresThroughSetter(property) ? [] : SetterEmitter.Following(file, property, "owner");
        return [$"if (!{call}) break;", $"{store} = ({property.Type})visitor.NewValue;", .. following];
    }

    private static string Comparer(TrackedMember member, PropertyModel property) => property.Comparison switch
    {
        Comparison.Reference => $", {Names.Services}Comparers.ByReference",
        Comparison.Comparer when member.Type == property.Type || property.IsDynamic =>
            $", ObservantComparers.{CSharpText.Identifier(property.Name)}",
        _ => "",
    };

    /// <summary>Writes which dependents are to be raised when the tracker restores a value or changes an answer.</summary>
    private static void EmitMarking(Emission file, TrackingModel tracking)
    {
        var restored = tracking.Members.Select(member =>
            new AnswerReaction(TrackedAnswer.Value, member.Name, file.OnSet(member.Name)?.Dependents ?? []));
        var marks = restored.Where(reaction => reaction.Dependents.Count > 0).Concat(file.Plan.OnAnswer).ToList();
        if (marks.Count == 0)
        {
            return;
        }

        var writer = file.Writer;
        writer.Gap();
        using (writer.Block($"protected override void MarkDependents({Names.Services}TrackedAnswer answer, string name)"))
        {
            if (!tracking.IsRoot)
            {
                writer.Line("base.MarkDependents(answer, name);");
            }

            foreach (var answer in marks.GroupBy(mark => mark.Answer))
            {
                using (writer.Block($"if (answer == {Names.Services}TrackedAnswer.{answer.Key})"))
                using (writer.Block("switch (name)"))
                {
                    writer.Lines(answer.Select(mark => $"case {CSharpText.Literal(mark.Name)}: {Marking(file, mark)} break;"));
                }
            }
        }
    }

    private static string Marking(Emission file, AnswerReaction mark)
    {
        string purpose = mark.Answer == TrackedAnswer.Value ? mark.Name : mark.Name + mark.Answer;

        // Checks are marked at once, so that errors are current before a restored property is raised.
        var others = CheckMarks.Without(file, mark.Dependents, DependentKind.Check);
        string later = $"this.Mark({file.Dependents.Set(others, purpose)});";
        return string.Join(" ", CheckMarks.Marks(file, mark.Dependents, "this.Tracked").Append(later));
    }
}
