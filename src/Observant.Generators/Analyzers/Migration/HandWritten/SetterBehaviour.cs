namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>A hand-written setter, in the terms of a generated one.</summary>
/// <param name="FurtherNames">What it raises after its own name, in order.</param>
/// <param name="Announced">Whether it raises <c>PropertyChanging</c> for those too, as <c>[AlsoNotify]</c> would.</param>
internal sealed record SetterBehaviour(
    SetterEquality Equality, ImmutableArray<string> FurtherNames, Announcement Announced, ImmutableArray<string> Commands)
{
    public ExtraCode? Extra { get; init; }

    public ExtraMoment Moment { get; init; }
}

internal enum Announcement
{
    None,
    OwnName,
    EveryName,
}
