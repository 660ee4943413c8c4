using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Parsing;

/// <summary>Carries a member's XML documentation over to the property that is generated from it.</summary>
internal static class Documentation
{
    private static readonly char[] LineBreaks = ['\r', '\n', '\u0085', '\u2028', '\u2029'];

    public static IEnumerable<string> Of(MarkedMember member)
    {
        // Unless the project builds documentation, the compiler takes these for ordinary comments.
        var comments = member.Syntax.GetLeadingTrivia()
            .Where(trivia =>
                trivia.Kind() is SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia
                or SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
            .Select(trivia => trivia.ToFullString()).ToList();
        return comments.Exists(comment => comment.Contains("cref") || comment.Contains("<include"))
            && Resolved(member.Symbol) is { } lines ? lines : comments.SelectMany(AsWritten);
    }

    /// <summary>The same without what describes only a method, which would be a mistake on a property.</summary>
    public static IEnumerable<string> OfMethod(MarkedMember member)
    {
        string text = string.Join("\n", Of(member));
        if (text.Length == 0)
        {
            return [];
        }

        text = Regex.Replace(text, @"<(param|returns)\b(?:[^>]*/>|.*?</\1>)", "", RegexOptions.Singleline);
        text = Regex.Replace(text, @"<paramref\s+name=[""']([^""']*)[""']\s*/>", "<c>$1</c>");
        return Lines(text).Where(line => line.Trim() != "///");
    }

    private static IEnumerable<string> AsWritten(string comment)
    {
        if (comment.StartsWith("///", StringComparison.Ordinal) && !comment.StartsWith("////", StringComparison.Ordinal))
        {
            return Lines(comment).Select(line => line.Trim());
        }

        return comment.Length > 5 && comment.StartsWith("/**", StringComparison.Ordinal) && comment[3] != '*'
            ? Lines(comment.Substring(3, comment.Length - 5))
                .Select(line => ("/// " + line.Trim().TrimStart('*').Trim()).TrimEnd())
            : [];
    }

    // The generated file lacks the user's using directives, so references go as the ids that the compiler resolved.
    // One that it could not resolve is likely to a generated member, and goes as written. An included file's path
    // is relative to the user's file, so its content goes instead.
    private static IEnumerable<string>? Resolved(ISymbol symbol)
    {
        string[] lines = Lines(symbol.GetDocumentationCommentXml(expandIncludes: true) ?? "");
        return lines.Length > 2 && lines[0].StartsWith("<member", StringComparison.Ordinal)
            ? lines.Skip(1).Take(lines.Length - 2)
                .Select(line => "/// " + Regex.Replace(Regex.Replace(line.TrimEnd(), "^ {0,4}", ""), "(cref=[\"'])!:", "$1"))
            : null;
    }

    private static string[] Lines(string text) => [.. text.Split(LineBreaks).Where(line => !string.IsNullOrWhiteSpace(line))];
}
