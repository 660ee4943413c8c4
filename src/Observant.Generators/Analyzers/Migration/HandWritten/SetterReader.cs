using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>
/// Decides whether a generated setter, with at most one hook or watcher, would do the same things as a hand-written one, in
/// the same order and by the same route.
/// </summary>
internal sealed class SetterReader(MigrationScope scope, IPropertySymbol property, IFieldSymbol field)
{
    private readonly INamedTypeSymbol _type = property.ContainingType;
    private readonly RaisingModel _raising = scope.RaisingOf(property.ContainingType)!;
    private string? _notUnderstood;
    private string? _difference;

    /// <summary>Why <see cref="Read()"/> gave null.</summary>
    public string Obstacle => _difference ?? _notUnderstood ?? "its setter does not store the value that it is given";

    public SetterBehaviour? Read()
    {
        if (scope.BodyOf(property.SetMethod!) is not { Syntax: AccessorDeclarationSyntax accessor } body)
        {
            return null;
        }

        return ExtraCode.Candidates(accessor).Prepend(null).Select(extra => Read(body, extra))
            .FirstOrDefault(setter => setter is not null);
    }

    private static ImmutableArray<string> NamesOf(IEnumerable<Step> steps, StepKind kind) =>
        [.. steps.Where(step => step.Kind == kind).Select(step => step.Name)];

    private static ExtraMoment? MomentOf(List<Step> steps) => steps.FindIndex(step => step.Kind == StepKind.Extra) switch
    {
        0 => ExtraMoment.BeforeChange,
        > 0 and var index when steps[index - 1].Kind == StepKind.Store => ExtraMoment.BeforeEvents,
        var index => index == steps.Count - 1 ? ExtraMoment.AfterEvents : null,
    };

    private SetterBehaviour? Read(IOperation body, ExtraCode? extra)
    {
        var interpreter = new SetterInterpreter(scope, _type, property, field) { Extra = extra };
        if (interpreter.Run(body) is not { } all)
        {
            _notUnderstood ??= interpreter.Failure;
            return null;
        }

        var steps = all.FindAll(step => step.Kind != StepKind.Extra);
        var moment = MomentOf(all);
        if (!steps.Exists(step => step.Kind == StepKind.Store) || (extra is not null && moment is null))
        {
            return null;
        }

        var forEqual = new SetterInterpreter(scope, _type, property, field, valueIsEqual: true) { Extra = extra };
        string? difference = interpreter.Equality != SetterEquality.None && forEqual.Run(body) is not []
            ? "its setter compares the value, and still does something for an equal one"
            : DifferenceIn(steps);
        if (difference is not null)
        {
            _difference ??= difference;
            return null;
        }

        var announcement = NamesOf(steps, StepKind.Changing).Length switch
        {
            0 => Announcement.None,
            1 => Announcement.OwnName,
            _ => Announcement.EveryName,
        };
        var further = NamesOf(steps, StepKind.Changed).RemoveAt(0);
        return new(interpreter.Equality, further, announcement, NamesOf(steps, StepKind.Command))
        {
            Extra = extra,
            Moment = moment ?? default,
        };
    }

    private string? DifferenceIn(List<Step> steps)
    {
        var changed = NamesOf(steps, StepKind.Changed);
        var changing = NamesOf(steps, StepKind.Changing);
        return steps switch
        {
            _ when !steps.SequenceEqual(steps.Distinct().OrderBy(step => step.Kind)) =>
                "its setter does not store, raise and refresh commands once each and in that order",
            _ when changed.FirstOrDefault() != property.Name => "its setter does not raise its own name first",
            _ when !TakesGeneratedRoute(steps, StepKind.Changed, _raising.Changed)
                || !TakesGeneratedRoute(steps, StepKind.Changing, _raising.Changing) =>
                $"its setter raises by another way than {_raising.Changed.Call.Method}, which a generated one would call",
            _ when changing.IsEmpty => scope.ChangingGoesUnheard(_type)
                ? null
                : "a generated setter would also raise PropertyChanging, and code in the solution may listen to that",
            _ when changing.SequenceEqual([property.Name]) || changing.SequenceEqual(changed) => null,
            _ => "its setter raises PropertyChanging for other names than PropertyChanged",
        };
    }

    private bool TakesGeneratedRoute(List<Step> steps, StepKind kind, EventModel? raised)
    {
        string? route = new SetterInterpreter(scope, _type).Follow(raised, kind)?.Route;
        return steps.TrueForAll(step => step.Kind != kind || step.Route == route);
    }
}
