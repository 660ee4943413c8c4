using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Migration;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Leaving;

/// <summary>The solution at one stage of a run, with its generated code.</summary>
internal sealed record SolutionState(Solution Solution, Dictionary<ProjectId, MigrationScope> Scopes, WrittenCode Code)
{
    public static async Task<SolutionState> OfAsync(Solution solution, CancellationToken cancellation)
    {
        var compilations = new Dictionary<Project, CSharpCompilation>();
        foreach (var project in solution.Projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            compilations[project] = (CSharpCompilation)await project.CompileAsync(cancellation).ConfigureAwait(false);
        }

        var index = new CodeIndex([.. compilations.Values]);
        var scopes = compilations.ToDictionary(
            pair => pair.Key.Id,
            pair => new MigrationScope(pair.Value, pair.Value.LanguageVersion, index, pair.Key.AnalyzerOptions, cancellation));
        var files = compilations.Keys.SelectMany(project => project.AnalyzerOptions.AdditionalFiles);
        return new(solution, scopes, new WrittenCode(scopes.Values, files));
    }
}
