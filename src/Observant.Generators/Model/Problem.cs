namespace Observant.Generators.Model;

/// <summary>A diagnostic as plain values, so that it can be cached without keeping a syntax tree alive.</summary>
/// <param name="Suggestion">The name that was probably meant, for a code fix.</param>
/// <param name="MayBeMendedByAnotherGenerator">Only the analyzer, which sees every generator's output, can be sure of it.</param>
internal sealed record Problem(
    string Id,
    Place Place,
    EquatableArray<string> Arguments,
    string? Suggestion = null,
    bool MayBeMendedByAnotherGenerator = false);

internal sealed record Place(string Path, int Start, int Length, int Line, int Column, int EndLine, int EndColumn);
