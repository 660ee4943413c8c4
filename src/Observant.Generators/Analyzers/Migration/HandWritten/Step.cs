using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>One thing that a setter does.</summary>
/// <param name="Name">The property that is raised, or the member that holds the command.</param>
/// <param name="Route">Where a raise ends: at the event, or at the first method that may do more than pass it on.</param>
internal sealed record Step(StepKind Kind, string Name, string Route = "")
{
    public const string ReactiveRoute = "ReactiveUI";

    /// <summary>The raise does something even while nobody is subscribed.</summary>
    public bool RunsUserCode { get; init; }

    /// <summary>The raise is known to reach subscribers and nothing else.</summary>
    public bool OnlyRaises { get; init; } = true;

    /// <summary>A class can hide its base's event with one of its own, and the two have different subscribers.</summary>
    public static string RouteTo(INamedTypeSymbol eventOwner) => $"event of {eventOwner.MetadataName}";
}

/// <summary>In the order of a generated setter.</summary>
internal enum StepKind
{
    Changing,
    Store,
    Changed,
    Command,

    /// <summary>The extra code, whose place is judged apart.</summary>
    Extra,
}

/// <summary>Mirrors <c>Observant.Equality</c>.</summary>
internal enum SetterEquality
{
    Default,
    Reference,
    None,
}
