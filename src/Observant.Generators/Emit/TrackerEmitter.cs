using System.Globalization;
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
        file.Type.Tracking is { IsRoot: true } or { Members.Count: > 0 } || file.Plan.OnAnswer.Count > 0 || file.Type.Hooks.OnChangesRejected;

    /// <summary>The dependents that become pending when the tracker restores a value or changes an answer.</summary>
    public static IEnumerable<AnswerReaction> Marks(Emission file) => file.Type.Tracking is not { } tracking ? [] : tracking.Members
        .Select(member => new AnswerReaction(TrackedAnswer.Value, member.Name, file.OnSet(member.Name)?.Dependents ?? []))
        .Where(reaction => reaction.Dependents.Count > 0).Concat(file.Plan.OnAnswer);

    public static IEnumerable<(string Field, string Bits)> Masks(EquatableArray<Run> dependents) =>
        dependents.SelectMany(run => run.Indexes).GroupBy(index => index / 64).Select(word =>
            ($"Pending{word.Key}", $"0x{word.Aggregate(0UL, (bits, index) => bits | (1UL << (index % 64))).ToString("X", CultureInfo.InvariantCulture)}UL"));

    public static void Emit(Emission file)
    {
        if (!IsNeeded(file))
        {
            return;
        }

        var (writer, tracking) = (file.Writer, file.Type.Tracking!);
        string owner = $"(({file.Self})this.Owner)";
        string parent = tracking.IsRoot ? Names.Services + "ChangeTracker" : $"{tracking.BaseType}.{Names.Tracker}";
        writer.Member(Emission.Hidden);
        using (writer.Block($"{(file.Type.Header.IsSealed ? "private sealed" : "protected")} class {Names.Tracker} : {parent}"))
        {
            writer.Lines(tracking.Members.Select(member => $"internal {Names.Services}{(member.IsDeep ? "DeepSlot" : $"TrackedSlot<{member.Type}>")} {SlotOf(member)};"));
            writer.Member($"public {Names.Tracker}({file.Self} owner) : base(owner) {{ }}");
            EmitVisit(file, tracking);
            if (tracking.IsRoot)
            {
                writer.Member($"protected override void Release() => {owner}._observantTracker = null;");
            }

            // Each class raises in its own way, which may hold names back where its base's does not.
            writer.Member($"protected override void RaisePropertyChanged({Emission.ChangedArgs} e) {{ {file.Raiser.ChangedWith("e", owner)} }}");
            if (file.Type.Raising!.Changing is { } changing)
            {
                writer.Member($"protected override void RaisePropertyChanging({Emission.ChangingArgs} e) {{ {Raiser.Spell(changing.Call, owner, "e")} }}");
                EmitAlsoChanging(file, changing.Call, owner);
            }

            EmitPending(file, owner);
            if (file.Type.Hooks.OnChangesRejected)
            {
                writer.Member($"protected override void OnRejected() {{ base.OnRejected(); {owner}.OnChangesRejected(); }}");
            }
        }
    }

    private static void EmitAlsoChanging(Emission file, RaiseCall call, string owner)
    {
        var properties = file.Type.Properties.Where(property => property.AlsoNotify.Count > 0).ToList();
        if (properties.Count == 0)
        {
            return;
        }

        file.Writer.Gap();
        using (file.Writer.Block("protected override void RaiseAlsoChanging(string name)"))
        {
            file.Writer.Line("base.RaiseAlsoChanging(name);");
            file.Writer.Lines(
                from property in properties
                from also in property.AlsoNotify.Except([property.Name])
                let raise = Raiser.Spell(call, owner, $"new {Emission.ChangingArgs}({CSharpText.Literal(also)})")
                select $"if (name == {CSharpText.Literal(property.Name)}) {raise}");
        }
    }

    private static void EmitVisit(Emission file, TrackingModel tracking)
    {
        if (tracking.Members.Count == 0)
        {
            return;
        }

        var writer = file.Writer;
        var properties = file.Type.Properties.ToDictionary(property => property.Name);
        writer.Member($"protected override int Count => {(tracking.IsRoot ? "" : "base.Count + ")}{tracking.Members.Count};");
        writer.Gap();
        using (writer.Block($"protected override void Visit(int index, ref {Names.Services}SlotVisitor visitor)"))
        {
            writer.Line($"{file.Self} owner = ({file.Self})this.Owner;");
            using (writer.Block($"switch (index{(tracking.IsRoot ? "" : " - base.Count")})"))
            {
                writer.Lines(tracking.Members.Select((member, index) =>
                    $"case {index}: {Visit(file, member, properties.TryGetValue(member.Name, out var property) ? property : null)} break;"));
                writer.Lines(tracking.IsRoot ? [] : ["default: base.Visit(index, ref visitor); break;"]);
            }
        }
    }

    private static string Visit(Emission file, TrackedMember member, PropertyModel? property)
    {
        string value = "owner." + CSharpText.Identifier(member.Member);
        string arguments = $"{CSharpText.Literal(member.Name)}, ref this.{SlotOf(member)}, ";
        string call = member.Kind switch
        {
            TrackedKind.Child => $"visitor.VisitChild({arguments}{value})",
            TrackedKind.Collection => $"visitor.VisitCollection<{member.Type}>({arguments}{value})",
            _ => $"visitor.Visit({arguments}{(member.Type == "object" ? "(object)" : "")}{value}{Comparer(member, property!)})",
        };
        if (property is not { Setter: not null, IsInitOnly: false })
        {
            return call + ";";
        }

        string[] store = [$"{value} = ({property.Type})visitor.NewValue;", .. RestoresThroughSetter(property) ? [] : SetterEmitter.Following(file, property, "owner")];
        return $"if ({call}) {(store.Length == 1 ? store[0] : $"{{ {string.Join(" ", store)} }}")}";
    }

    private static string Comparer(TrackedMember member, PropertyModel property) => property.Comparison switch
    {
        Comparison.Reference => $", {Names.Services}Comparers.ByReference",
        Comparison.Comparer when member.Type == property.Type || property.IsDynamic => $", ObservantComparers.{CSharpText.Identifier(property.Name)}",
        _ => "",
    };

    // One bit for each dependent, so that a set, an accept or a reject raises it once however many reasons it has.
    private static void EmitPending(Emission file, string owner)
    {
        var marks = Marks(file).ToList();
        if (marks.Count == 0)
        {
            return;
        }

        var writer = file.Writer;
        int[] words = [.. Enumerable.Range(0, (file.Plan.Dependents.Count + 63) / 64)];
        writer.Member($"internal ulong {string.Join(", ", words.Select(word => $"Pending{word}"))};");
        writer.Gap();
        using (writer.Block($"protected override void MarkDependents({Names.Services}TrackedAnswer answer, string name)"))
        {
            writer.Line("base.MarkDependents(answer, name);");
            foreach (var answer in marks.GroupBy(mark => mark.Answer))
            {
                using (writer.Block($"if (answer == {Names.Services}TrackedAnswer.{answer.Key}) switch (name)"))
                {
                    writer.Lines(answer.Select(mark =>
                        $"case {CSharpText.Literal(mark.Name)}: {string.Concat(Masks(mark.Dependents).Select(mask => $"this.{mask.Field} |= {mask.Bits}; "))}break;"));
                }
            }
        }

        writer.Gap();
        using (writer.Block("protected override void RaiseDependents()"))
        {
            writer.Line("base.RaiseDependents();");
            foreach (int word in words)
            {
                using (writer.Block($"for (int bit = 0; this.Pending{word} != 0; bit = (bit + 1) % 64)"))
                {
                    writer.Line($"if ((this.Pending{word} & (1UL << bit)) == 0) continue;");
                    writer.Line($"this.Pending{word} &= ~(1UL << bit);");
                    string raise = $"{owner}.ObservantRaiseDependent({(word == 0 ? "" : $"{word * 64} + ")}bit);";

                    // A query that throws must not leave the other views behind.
                    writer.Line(file.Type.LiveViews.Count == 0 ? raise : $"try {{ {raise} }} catch {{ this.RaiseDependents(); throw; }}");
                }
            }
        }
    }
}
