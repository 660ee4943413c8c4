using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Observant.Generators;

namespace Observant.CodeFixes.Editing;

/// <summary>The code that a diagnostic points at.</summary>
internal sealed record FixSite(Diagnostic Diagnostic, Document Document, SemanticModel Model, SyntaxNode Node)
{
    public string? Suggestion => Diagnostic.Properties.GetValueOrDefault(Rules.SuggestionProperty);

    public LanguageVersion Language => ((CSharpCompilation)Model.Compilation).LanguageVersion;

    public static async Task<FixSite?> FindAsync(Solution solution, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var location = diagnostic.Location;
        var document = solution.GetDocument(location.SourceTree)
            ?? solution.GetDocument(solution.GetDocumentIdsWithFilePath(location.GetLineSpan().Path).FirstOrDefault());
        if (document is null || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return root.FullSpan.Contains(location.SourceSpan)
            ? new FixSite(diagnostic, document, model, root.FindNode(location.SourceSpan, getInnermostNodeForTie: true))
            : null;
    }

    public T? Enclosing<T>()
        where T : SyntaxNode => Node.FirstAncestorOrSelf<T>();
}
