using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// Asks the analyzers that can fail a project's build. They may dislike the new layout, and they skip a hook only for as
/// long as the Toolkit marks it as generated.
/// </summary>
internal sealed class ProjectAnalyzers(Project project, int classCount, CancellationToken cancellation)
{
    // Each question about one file sets all the analyzers up anew.
    private const int MostClassesToAskByFile = 8;

    private readonly ImmutableArray<DiagnosticAnalyzer> _analyzers = Fatal(project);
    private readonly Dictionary<(Compilation, SyntaxTree?), ILookup<SyntaxTree?, Diagnostic>> _errors = [];

    public async Task<IEnumerable<Diagnostic>> ErrorsAsync(Compilation compilation, SyntaxTree tree)
    {
        if (_analyzers.All(analyzer => analyzer is DiagnosticSuppressor))
        {
            return [];
        }

        var file = classCount > MostClassesToAskByFile ? null : tree;
        if (!_errors.TryGetValue((compilation, file), out var errors))
        {
            _errors[(compilation, file)] = errors = (await RunAsync(compilation, file).ConfigureAwait(false))
                .Where(found => found is { Severity: DiagnosticSeverity.Error, IsSuppressed: false })
                .ToLookup(found => found.Location.SourceTree);
        }

        return errors[tree];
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
            .Where(analyzer => analyzer is DiagnosticSuppressor
                || (analyzer.SupportedDiagnostics.Any(MayFail) && !analyzer.SupportedDiagnostics.Any(IsSettled)))];

        bool MayFail(DiagnosticDescriptor rule) => setsInBulk || Severities(rule).Any(severity =>
            severity == ReportDiagnostic.Error
            || (severity == ReportDiagnostic.Warn && options.GeneralDiagnosticOption == ReportDiagnostic.Error));

        IEnumerable<ReportDiagnostic> Severities(DiagnosticDescriptor rule) =>
        [
            rule is { IsEnabledByDefault: true, DefaultSeverity: DiagnosticSeverity.Warning } ? ReportDiagnostic.Warn : default,
            options.SpecificDiagnosticOptions.GetValueOrDefault(rule.Id),
            provider?.TryGetGlobalDiagnosticValue(rule.Id, default, out var global) == true ? global : default,
            .. trees.Select(tree =>
                provider?.TryGetDiagnosticValue(tree, rule.Id, default, out var local) == true ? local : default),
        ];
    }

    // Observant's own rules are put to the parser, idle directives are removed after the review, and nothing new reflects.
    private static bool IsSettled(DiagnosticDescriptor rule) =>
        rule.Category == Rules.Category || rule.Id is "IDE0005" or "IL2026" or "IL3000" or "IL3050";

    private async Task<ImmutableArray<Diagnostic>> RunAsync(Compilation compilation, SyntaxTree? file)
    {
        var run = compilation.WithAnalyzers(_analyzers, project.AnalyzerOptions);
        if (file is null)
        {
            return await run.GetAnalyzerDiagnosticsAsync(cancellation).ConfigureAwait(false);
        }

        var syntax = await run.GetAnalyzerSyntaxDiagnosticsAsync(file, cancellation).ConfigureAwait(false);
        var model = compilation.GetSemanticModel(file);
        return syntax.AddRange(await run.GetAnalyzerSemanticDiagnosticsAsync(model, null, cancellation).ConfigureAwait(false));
    }
}
