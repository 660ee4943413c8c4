using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;

namespace Observant.CodeFixes.Migration;

/// <summary>Removes the using directives that only the replaced code needed, since some builds refuse idle ones.</summary>
internal sealed class IdleUsings(Solution original, CancellationToken cancellation)
{
    private const string IdleUsing = "CS8019";

    /// <param name="edits">Other edits to the same text, which are applied too.</param>
    public async Task<Solution> RemoveAsync(Solution converted, SolutionEdits? edits = null)
    {
        edits ??= new SolutionEdits(converted, cancellation);
        var changed = converted.GetChanges(original).GetProjectChanges().SelectMany(project => project.GetChangedDocuments());
        foreach (var file in changed.GroupBy(id => SolutionEdits.KeyOf(converted.GetDocument(id)!)))
        {
            var idle = new List<UsingDirectiveSyntax>();
            foreach (var id in file)
            {
                var now = await FindAsync(converted.GetDocument(id)!).ConfigureAwait(false);
                var before = now.Count == 0 ? now : await FindAsync(original.GetDocument(id)!).ConfigureAwait(false);
                idle.AddRange(now.Where(directive => !before.Exists(earlier => earlier.ToString() == directive.ToString())));
            }

            foreach (var everywhere in idle.GroupBy(directive => directive.Span).Where(views => views.Count() == file.Count()))
            {
                edits.For(everywhere.First()).Remove(everywhere.Key);
            }
        }

        return edits.Apply();
    }

    private async Task<List<UsingDirectiveSyntax>> FindAsync(Document document)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var compilation = await document.Project.CompileAsync(cancellation).ConfigureAwait(false);
        var diagnostics = CompilerDiagnostics.Of(compilation).In(root.SyntaxTree, cancellation);

        // The compiler does not bind an attribute that a field forwards, so the directive that it needs looks idle.
        bool forwards = root.DescendantNodes().Any(
            node => node is AttributeTargetSpecifierSyntax { Parent.Parent: FieldDeclarationSyntax or MethodDeclarationSyntax });

        // Code that is inactive, or that does not bind, may need any of them.
        return root.DescendantTrivia(node => node.ContainsDirectives).Any(each => each.IsKind(SyntaxKind.DisabledTextTrivia))
            || diagnostics.Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
            ? []
            : [.. diagnostics.Where(diagnostic => diagnostic.Id == IdleUsing)
                .Select(diagnostic => root.FindNode(diagnostic.Location.SourceSpan))
                .OfType<UsingDirectiveSyntax>().Where(directive => directive.GlobalKeyword.RawKind == 0
                    && (!forwards || directive.Name?.ToString() == "CommunityToolkit.Mvvm.ComponentModel"))];
    }
}
