using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>A hand-written setter, in the terms of a generated one.</summary>
/// <param name="FurtherNames">What it raises after its own name, in order.</param>
/// <param name="Announced">Whether it raises <c>PropertyChanging</c> for those too, as <c>[AlsoNotify]</c> would.</param>
internal sealed record SetterBehaviour(
    SetterEquality Equality, ImmutableArray<string> FurtherNames, Announcement Announced, ImmutableArray<string> Commands)
{
    /// <summary>Null unless a generated setter would do the same things in the same order, by the same route.</summary>
    public static SetterBehaviour? Of(MigrationScope scope, IPropertySymbol property, IFieldSymbol field)
    {
        var type = property.ContainingType;
        var interpreter = new SetterInterpreter(scope, type, property, field);
        if (scope.BodyOf(property.SetMethod!) is not { } body
            || interpreter.Run(body) is not { } steps
            || (interpreter.Equality != SetterEquality.None
                && new SetterInterpreter(scope, type, property, field, valueIsEqual: true).Run(body) is not [])
            || !steps.SequenceEqual(steps.Distinct().OrderBy(step => step.Kind))
            || !steps.Any(step => step.Kind == StepKind.Store)
            || scope.RaisingOf(type) is not { } raising)
        {
            return null;
        }

        var changed = NamesOf(StepKind.Changed);
        var changing = NamesOf(StepKind.Changing);
        bool announcesOwnName = changing is [var announced] && announced == property.Name;
        bool isSame = changed.FirstOrDefault() == property.Name
            && TakesGeneratedRoute(StepKind.Changed, raising.Changed)
            && TakesGeneratedRoute(StepKind.Changing, raising.Changing)
            && (raising.Changing is null || announcesOwnName || changing.SequenceEqual(changed)
                || (changing.IsEmpty && ChangingGoesUnheard(scope, type, raising.Changing)));
        var announcement = changing.IsEmpty ? Announcement.None
            : announcesOwnName ? Announcement.OwnName
            : Announcement.EveryName;
        return isSame ? new(interpreter.Equality, changed.RemoveAt(0), announcement, NamesOf(StepKind.Command)) : null;

        ImmutableArray<string> NamesOf(StepKind kind) => [.. steps.Where(step => step.Kind == kind).Select(step => step.Name)];

        bool TakesGeneratedRoute(StepKind kind, EventModel? raised)
        {
            string? route = new SetterInterpreter(scope, type).Follow(raised, kind)?.Route;
            return steps.All(step => step.Kind != kind || step.Route == route);
        }
    }

    // Many a class has the event only because its base does, and has setters that never raise it.
    private static bool ChangingGoesUnheard(MigrationScope scope, INamedTypeSymbol type, EventModel changing) =>
        !scope.Index.ListensToChanging(type)
        && new SetterInterpreter(scope, type).Follow(changing, StepKind.Changing) is { OnlyRaises: true };
}

internal enum Announcement
{
    None,
    OwnName,
    EveryName,
}
