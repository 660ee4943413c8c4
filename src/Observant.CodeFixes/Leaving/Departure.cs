using Microsoft.CodeAnalysis;
using Observant.CodeFixes.Editing;
using Observant.CodeFixes.Migration;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Leaving;

/// <summary>
/// One attempt to leave the Toolkit. Commands and validation go first, since they hold properties back. The properties and
/// the base classes then go in one draft, and last the using directives.
/// </summary>
internal sealed class Departure(SolutionState original, Setbacks setbacks, CancellationToken cancellation)
{
    /// <summary>An attempt that fails adds to the setbacks, and the next leaves those out.</summary>
    public static async Task<Solution> RunAsync(Solution solution, CancellationToken cancellation)
    {
        var original = await SolutionState.OfAsync(solution, cancellation).ConfigureAwait(false);
        var setbacks = new Setbacks();
        while (true)
        {
            int known = setbacks.Count;
            var result = await new Departure(original, setbacks, cancellation).TryAsync().ConfigureAwait(false);
            if (result is not null || setbacks.Count == known)
            {
                return result ?? solution;
            }
        }
    }

    private async Task<Solution?> TryAsync()
    {
        var commands = new CommandPlan(original.Code, setbacks);
        var validators = new ValidatorPlan(original.Code, setbacks);
        var prepared = await SolutionState.OfAsync(Prepare(commands, validators), cancellation).ConfigureAwait(false);
        var bases = new BaseRemoval(new BasePlan(prepared.Code), Marked(commands, validators), setbacks);
        var selection = await Selection.AllAsync(
            prepared.Solution, (scope, type) => LeavingAnalyzer.Properties(scope, type).Concat(bases.Find(type)), cancellation)
            .ConfigureAwait(false);
        selection.Remove(bases.Watch(selection.Classes));
        selection.Classes.ForEach(RecallUntouched);

        var converted = await MigrationFix.ConvertAsync(prepared.Solution, selection, bases, cancellation).ConfigureAwait(false);
        if (bases.HasLostMarkedClass)
        {
            return null;
        }

        var result = await SolutionState.OfAsync(converted, cancellation).ConfigureAwait(false);
        var inspection = new Inspection(original, result, setbacks, cancellation);
        return inspection.Passes(selection.Classes) ? await WithoutIdleUsingsAsync(result).ConfigureAwait(false) : null;
    }

    // A class that Observant generates for starts to raise its getters, so it is drafted even with no property to convert.
    private ILookup<string, HashSet<string>> Marked(CommandPlan commands, ValidatorPlan validators)
    {
        var validating = validators.Moving.SelectMany(ValidatorRewriter.GeneratedFor).Select(type => (type, setbacks.Validators));
        var commanding = commands.Methods.Where(command => !command.IsWrittenOut)
            .Select(command => (command.Method.ContainingType, setbacks.Commands));
        return validating.Concat<(INamedTypeSymbol Type, HashSet<string> Setbacks)>(commanding)
            .ToLookup(each => BasePlan.IdOf(each.Type), each => each.Setbacks);
    }

    private Solution Prepare(CommandPlan commands, ValidatorPlan validators)
    {
        var edits = new SolutionEdits(original.Solution, cancellation);
        var removals = new AttributeRemovals();
        commands.Methods.ForEach(command => new CommandMethodRewriter(edits.For(command.Declaration), command).Rewrite(removals));
        commands.Names.ForEach(name => CommandUseRewriter.Rewrite(edits.For(name.Name), name));
        new CommandCasts(original.Code, commands.Methods).AddTo(edits);
        var needless = commands.Refreshers.Where(each => each.IsInferred && each.Commands.All(commands.Methods.Contains));
        foreach (var refresher in needless)
        {
            removals.Add(refresher.Mention.Attribute!);
        }

        validators.Moving.ForEach(validator => new ValidatorRewriter(edits, validator).Rewrite(removals));
        validators.TypeUses.ForEach(use => edits.For(use.Name).Widen(use, edits.For(use.Name).NameOf("IValidated", use)));
        if (new BasePlan(original.Code) is { Obstacle: null } bases && !setbacks.Bases.Contains(Setbacks.Everything))
        {
            bases.TypeUses.ForEach(use => edits.For(use.Name).Widen(use, use.Spell(BaseRewriter.Changed)));
        }

        removals.AddTo(edits);
        return edits.Apply();
    }

    private void RecallUntouched(ConvertedClass converted)
    {
        var scope = original.Scopes[converted.Project];
        converted.Untouched = (scope, converted.In(scope.Compilation)!);
    }

    // The compiler's word covers what converted setters needed. It is not given for a global directive, or beside inactive code.
    private async Task<Solution> WithoutIdleUsingsAsync(SolutionState result)
    {
        var edits = new SolutionEdits(result.Solution, cancellation);
        foreach (var directive in new OtherUses(result.Code).IdleUsings())
        {
            edits.For(directive).Remove(directive.Span);
        }

        return await new IdleUsings(original.Solution, cancellation).RemoveAsync(result.Solution, edits).ConfigureAwait(false);
    }
}
