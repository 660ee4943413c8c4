using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>What becomes of one use of the Toolkit.</summary>
/// <param name="Reason">Why it stays. Null if it can go.</param>
internal sealed record Verdict(Location Location, string Name, string? Reason)
{
    public const string NoObservant = "its project does not reference Observant";

    /// <summary>Only a fix finds this out, by trying.</summary>
    public const string WouldNotCompile = "the result would not compile";
}
