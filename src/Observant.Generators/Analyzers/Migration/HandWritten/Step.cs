namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>One thing that a setter does.</summary>
/// <param name="Name">The property that is raised, or the member that holds the command.</param>
/// <param name="Route">Where a raise ends: at the event, or at the first method that may do more than pass it on.</param>
internal sealed record Step(StepKind Kind, string Name, string Route = "")
{
    public const string EventRoute = "event";
    public const string ReactiveRoute = "ReactiveUI";

    /// <summary>The raise does something even while nobody is subscribed.</summary>
    public bool RunsUserCode { get; init; }
}

/// <summary>In the order of a generated setter.</summary>
internal enum StepKind
{
    Changing,
    Store,
    Changed,
    Command,
}

/// <summary>Mirrors <c>Observant.Equality</c>.</summary>
internal enum SetterEquality
{
    Default,
    Reference,
    None,
}
