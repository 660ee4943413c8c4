using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Observant.Generators.Model;

namespace Observant.Generators;

internal static class ProblemDiagnostics
{
    /// <param name="tree">The file that the problem is in. Without it, the location is only a path and a position.</param>
    public static Diagnostic ToDiagnostic(this Problem problem, SyntaxTree? tree)
    {
        var place = problem.Place;
        var span = new TextSpan(place.Start, place.Length);
        var location = tree?.GetLocation(span)
            ?? Location.Create(
                place.Path, span, new LinePositionSpan(new(place.Line, place.Column), new(place.EndLine, place.EndColumn)));
        var properties = ImmutableDictionary<string, string?>.Empty;
        return Diagnostic.Create(
            Rules.WithId(problem.Id),
            location,
            problem.Suggestion is null ? properties : properties.Add(Rules.SuggestionProperty, problem.Suggestion),
            [.. problem.Arguments]);
    }
}
