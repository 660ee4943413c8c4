using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes what raises a class's dependents from its own code: after a set, and on hearing a name.</summary>
internal static class ComputedEmitter
{
    public const int LongestSpelledRun = 16;

    public static void Emit(Emission file)
    {
        EmitListener(file);
        EmitPostedRefreshes(file);
        EmitOverridable(file);
        var reactions = file.Plan.OnSet.Concat(file.Plan.OnHeard).Concat(file.Plan.OnRaisedByHand)
            .Concat(file.Plan.OnOverride.Select(each => each.Reaction)).Append(EveryHeard(file.Plan));
        var runs = reactions.SelectMany(reaction => reaction.Dependents).Concat(file.Plan.OnValidity);
        if (runs.Any(run => run.Count > LongestSpelledRun))
        {
            EmitRaiseByIndex(file);
        }
    }

    /// <summary>Writes what follows a change.</summary>
    /// <param name="announcement">What raises the changed property itself.</param>
    public static void EmitDependents(Emission file, EquatableArray<Run> runs, string? announcement = null) =>
        CheckMarks.EmitAround(file, runs, others => EmitViewsFirst(file, others, announcement));

    /// <summary>One call that raises, updates or refreshes a dependent.</summary>
    public static string Statement(Emission file, Dependent dependent, string owner = "this") => dependent.Kind switch
    {
        DependentKind.Property => file.Raiser.Changed(dependent.Name, owner),
        DependentKind.LiveView => $"{owner}.{LiveViewEmitter.UpdateMethod(dependent.Name)}();",
        DependentKind.Override => $"{owner}.{TellBaseMethod(file, dependent.Name)}();",
        DependentKind.Guard => CommandEmitter.Refresh(dependent.Name, owner),
        DependentKind.Watcher => WatcherEmitter.Check(dependent.Name, owner),
        DependentKind.Check => CheckMarks.Mark(dependent.Name, owner),
        DependentKind.Verdict => CheckMarks.Announce(owner),
        _ when file.Dispatches => $"{owner}.{PostMethod(dependent.Command!)}();",
        _ => Refresh(file, dependent.Command!, owner) + ";",
    };

    /// <summary>
    /// Views come first, so that every handler finds them up to date. A query that throws must cost neither another view
    /// its update nor a handler its event.
    /// </summary>
    private static void EmitViewsFirst(Emission file, EquatableArray<Run> runs, string? announcement)
    {
        var writer = file.Writer;
        bool startsWithView = runs.Count > 0 && file.Plan.Dependents[runs[0].First].Kind == DependentKind.LiveView;
        if (startsWithView && (announcement is not null || runs.Count > 1 || runs[0].Count > 1))
        {
            writer.Line($"try {{ {Statement(file, file.Plan.Dependents[runs[0].First])} }}");
            using (writer.Block("finally"))
            {
                EmitViewsFirst(file, Run.Of(Run.IndexesOf(runs).Skip(1)), announcement);
            }

            return;
        }

        if (announcement is not null)
        {
            writer.Line(announcement);
        }

        foreach (var run in runs)
        {
            if (run.Count > LongestSpelledRun)
            {
                writer.Line($"for (int index = {run.First}; index <= {run.Last}; index++) this.ObservantRaiseDependent(index);");
            }
            else
            {
                writer.Lines(run.Indexes.Select(index => Statement(file, file.Plan.Dependents[index])));
            }
        }
    }

    private static string PostMethod(CommandModel command) => "ObservantRefreshOf" + command.Member;

    // Where the class has a method of that name itself, it hides the base's.
    private static string TellBaseMethod(Emission file, string member) =>
        file.Plan.OnOverride.Any(each => each.Member.Name == member)
            ? "ObservantInheritedOf" + member
            : Names.OverrideChanged(member);

    private static string Refresh(Emission file, CommandModel command, string owner)
    {
        string holder = command.IsStatic ? file.Self : owner;
        string access = command.CanBeNull ? "?." : ".";
        return $"{holder}.{CSharpText.Identifier(command.Member)}{access}{command.Method}()";
    }

    private static void EmitPostedRefreshes(Emission file)
    {
        var commands = file.Plan.Dependents.Select(dependent => dependent.Command).OfType<CommandModel>();
        foreach (var command in file.Dispatches ? commands : [])
        {
            file.Writer.Member($$"""
                private void {{PostMethod(command)}}()
                {
                    if (this.{{Names.Dispatcher}}.TryPost(owner => {{Refresh(file, command, $"(({file.Self})owner)")}}, this)) return;
                    {{Refresh(file, command, "this")}};
                }
                """);
        }
    }

    private static void EmitOverridable(Emission file)
    {
        var writer = file.Writer;
        foreach (var (member, reaction) in file.Plan.OnOverride)
        {
            string method = Names.OverrideChanged(member.Name);
            writer.Member(
                $"/// <summary>For a derived class: its override of <c>{member.Name}</c> may give another answer.</summary>");
            writer.Line(Emission.Hidden);
            writer.Line($"[{Names.ComponentModel}Description({CSharpText.Literal(member.Encode())})]");
            using (writer.Block($"protected void {method}()"))
            {
                writer.Lines(PathEmitter.Following(reaction));
                EmitDependents(file, reaction.Dependents);
            }

            if (file.Plan.Dependents.Any(dependent => dependent.Kind == DependentKind.Override && dependent.Name == member.Name))
            {
                writer.Member($"private void {TellBaseMethod(file, member.Name)}() => base.{method}();");
            }
        }
    }

    private static void EmitRaiseByIndex(Emission file)
    {
        file.Writer.Gap();
        using (file.Writer.Block("private void ObservantRaiseDependent(int index)"))
        using (file.Writer.Block("switch (index)"))
        {
            file.Writer.Lines(
                file.Plan.Dependents.Select((dependent, index) => $"case {index}: {Statement(file, dependent)} break;"));
        }
    }

    private static Reaction EveryHeard(Plan plan)
    {
        var dependents = plan.OnHeard.SelectMany(reaction => Run.IndexesOf(reaction.Dependents)).Distinct()
            .Where(index => !plan.Dependents[index].IsValidation).OrderBy(index => index);
        return new Reaction("", Run.Of(dependents), [.. plan.OnHeard.SelectMany(reaction => reaction.Roots).Distinct()]);
    }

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
            if (file.Raiser.Relays)
            {
                file.Raiser.EmitRelayClaim();
                writer.Line("if (name != null && name == this._observantRelayed) return;");
            }

            using (writer.Block("switch (name ?? \"\")"))
            {
                foreach (var reaction in file.Plan.OnHeard.Where(reaction => reaction.Name.Length > 0)
                    .Append(EveryHeard(file.Plan)))
                {
                    EmitHearing(file, reaction);
                }
            }
        }
    }

    private static void EmitHearing(Emission file, Reaction reaction)
    {
        var writer = file.Writer;
        using (writer.Indent($"case {CSharpText.Literal(reaction.Name)}:"))
        {
            writer.Lines(PathEmitter.Following(reaction));
            reaction = CheckMarks.EmitHearing(file, reaction);
            if (file.Type.Tracking is not null && reaction.Dependents.Count > 0)
            {
                // A reject may raise several names that one dependent reads, and only the run time knows that they belong
                // together.
                string dependents = file.Dependents.Set(reaction.Dependents, reaction.Name);
                writer.Line($"{Names.Services}Dependent.RaiseAfter(this, name, {dependents});");
            }
            else
            {
                EmitDependents(file, reaction.Dependents);
            }

            writer.Line("break;");
        }
    }
}
