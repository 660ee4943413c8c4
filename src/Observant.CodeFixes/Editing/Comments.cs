using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Observant.CodeFixes.Editing;

/// <summary>The comments that belong to a member, and so go where it goes. A directive, and all above it, stays in place.</summary>
internal static class Comments
{
    public static IEnumerable<SyntaxTrivia> Above(SyntaxNode member) =>
        member.GetLeadingTrivia().Reverse().TakeWhile(trivia => !trivia.IsDirective).Where(IsComment).Reverse();

    public static IEnumerable<SyntaxTrivia> After(SyntaxNode member) => member.GetTrailingTrivia().Where(IsComment);

    /// <summary>The comments within a node, apart from those within the parts that are copied whole.</summary>
    public static IEnumerable<SyntaxTrivia> Inside(SyntaxNode node, IEnumerable<SyntaxNode?> copied) =>
        node.DescendantTrivia().Where(trivia =>
            IsComment(trivia) && node.Span.Contains(trivia.Span)
                && !copied.Any(part => part?.Span.Contains(trivia.Span) == true));

    public static TextSpan SpanWith(SyntaxNode member) => TextSpan.FromBounds(
        Above(member).Select(trivia => trivia.FullSpan.Start).DefaultIfEmpty(member.SpanStart).First(),
        After(member).Select(trivia => trivia.Span.End).DefaultIfEmpty(member.Span.End).Last());

    // Where a project parses no documentation, the compiler takes it for an ordinary comment.
    public static bool IsDocumentation(SyntaxTrivia comment) =>
        comment.HasStructure || comment.ToString().StartsWith("///", StringComparison.Ordinal);

    /// <summary>The comments' lines, without their indentation.</summary>
    public static IEnumerable<string> Lines(IEnumerable<SyntaxTrivia> comments) =>
        from comment in comments
        from line in comment.ToFullString().TrimEnd().Split('\n')
        let trimmed = line.Trim()
        select trimmed.StartsWith("*", StringComparison.Ordinal) ? " " + trimmed : trimmed;

    private static bool IsComment(SyntaxTrivia trivia) => trivia.Kind() is
        SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
        or SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia;
}
