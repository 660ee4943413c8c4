using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Observant.CodeFixes.Editing;

/// <summary>Hands a fix every diagnostic in scope at once, so that there are no separate results to merge.</summary>
internal sealed class DiagnosticFixAll(
    Func<Solution, IReadOnlyList<Diagnostic>, string?, CancellationToken, Task<Solution>> fix) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var diagnostics = new List<Diagnostic>();
        if (fixAllContext is { Scope: FixAllScope.Document, Document: { } document })
        {
            diagnostics.AddRange(await fixAllContext.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false));
        }
        else
        {
            var projects = fixAllContext.Scope == FixAllScope.Solution
                ? fixAllContext.Solution.Projects
                : [fixAllContext.Project];
            foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
            {
                diagnostics.AddRange(await fixAllContext.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
            }
        }

        string? key = fixAllContext.CodeActionEquivalenceKey;
        return diagnostics.Count == 0
            ? null
            : CodeAction.Create("Fix all", cancellation => fix(fixAllContext.Solution, diagnostics, key, cancellation), key);
    }
}
