using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// Asks the analyzers that can fail a project's build. They may dislike the new layout, and they skip a hook only for as
/// long as the Toolkit marks it as generated.
/// </summary>
internal sealed class ProjectAnalyzers(Project project, CancellationToken cancellation)
{
    private readonly ImmutableArray<DiagnosticAnalyzer> _analyzers = Fatal(project);
    private readonly Dictionary<Compilation, CompilationWithAnalyzers> _runs = [];
    private readonly Dictionary<(Compilation, SyntaxTree), List<Diagnostic>> _errors = [];

    public async Task<IReadOnlyList<Diagnostic>> ErrorsAsync(Compilation compilation, SyntaxTree tree)
    {
        if (_analyzers.All(analyzer => analyzer is DiagnosticSuppressor))
        {
            return [];
        }

        if (!_errors.TryGetValue((compilation, tree), out var errors))
        {
            if (!_runs.TryGetValue(compilation, out var run))
            {
                _runs[compilation] = run = compilation.WithAnalyzers(_analyzers, project.AnalyzerOptions);
            }

            var syntax = await run.GetAnalyzerSyntaxDiagnosticsAsync(tree, cancellation).ConfigureAwait(false);
            var semantic = await run.GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(tree), null, cancellation)
                .ConfigureAwait(false);
            _errors[(compilation, tree)] = errors =
                [.. syntax.Concat(semantic).Where(found => found is { Severity: DiagnosticSeverity.Error, IsSuppressed: false })];
        }

        return errors;
    }

    private static ImmutableArray<DiagnosticAnalyzer> Fatal(Project project)
    {
        var options = project.CompilationOptions!;
        var trees = project.Documents.Select(document => document.TryGetSyntaxTree(out var tree) ? tree : null)
            .OfType<SyntaxTree>().GroupBy(tree => Path.GetDirectoryName(tree.FilePath), (_, folder) => folder.First()).ToList();
        var provider = project.TryGetCompilation(out var compilation) ? compilation.Options.SyntaxTreeOptionsProvider : null;
        bool setsInBulk = trees.Exists(tree => project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(tree).Keys
            .Any(key => key.StartsWith("dotnet_analyzer_diagnostic.", StringComparison.OrdinalIgnoreCase)));
        return [.. project.AnalyzerReferences.Concat(project.Solution.AnalyzerReferences)
            .SelectMany(reference => reference.GetAnalyzers(project.Language))
            .Where(analyzer => analyzer is DiagnosticSuppressor || analyzer.SupportedDiagnostics.Any(MayFail))];

        // Observant's own rules are put to the parser, and the directives that idle are removed after the review.
        bool MayFail(DiagnosticDescriptor rule) =>
            rule.Category != Rules.Category && !rule.Id.StartsWith("IDE0005", StringComparison.Ordinal)
            && (setsInBulk || Severities(rule).Any(severity => severity == ReportDiagnostic.Error
                || (severity == ReportDiagnostic.Warn && options.GeneralDiagnosticOption == ReportDiagnostic.Error)));

        IEnumerable<ReportDiagnostic> Severities(DiagnosticDescriptor rule) =>
        [
            rule is { IsEnabledByDefault: true, DefaultSeverity: DiagnosticSeverity.Warning } ? ReportDiagnostic.Warn : default,
            options.SpecificDiagnosticOptions.GetValueOrDefault(rule.Id),
            provider?.TryGetGlobalDiagnosticValue(rule.Id, default, out var global) == true ? global : default,
            .. trees.Select(tree => provider?.TryGetDiagnosticValue(tree, rule.Id, default, out var local) == true ? local : default),
        ];
    }
}
