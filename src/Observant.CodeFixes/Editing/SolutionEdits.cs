using Microsoft.CodeAnalysis;

namespace Observant.CodeFixes.Editing;

/// <summary>Changes to many files. A file that several projects compile is edited once, and changes in all of them.</summary>
internal sealed class SolutionEdits(Solution solution, CancellationToken cancellation)
{
    private readonly Dictionary<object, (Document Document, FileEdits Edits)> _files = [];

    /// <summary>The same for each project's view of one file.</summary>
    public static object KeyOf(Document document) => (object?)document.FilePath ?? document.Id;

    public FileEdits For(SyntaxNode node)
    {
        var document = solution.GetDocument(node.SyntaxTree);
        if (document is null or SourceGeneratedDocument)
        {
            return new FileEdits(node.SyntaxTree.GetText(cancellation));
        }

        if (!_files.TryGetValue(KeyOf(document), out var file))
        {
            _files[KeyOf(document)] = file = (document, new FileEdits(node.SyntaxTree.GetText(cancellation)));
        }

        return file.Edits;
    }

    public Solution Apply()
    {
        var changed = solution;
        foreach (var (document, edits) in _files.Values)
        {
            var text = edits.Apply();
            if (!text.ContentEquals(edits.Text))
            {
                changed = changed.WithDocumentText(document.GetLinkedDocumentIds().Add(document.Id), text);
            }
        }

        return changed;
    }
}
