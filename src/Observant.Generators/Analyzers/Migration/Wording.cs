using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>How a reason for leaving a member points at code.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string FileAndLine(SyntaxNode node)
    {
        var place = node.GetLocation().GetLineSpan();
        return $"{Path.GetFileName(place.Path)}, line {place.StartLinePosition.Line + 1}";
    }

    public static string Quote(SyntaxNode code)
    {
        string text = Regex.Replace(code.ToString(), @"\s+", " ");
        return text.Length > LongestQuote ? $"'{text.Substring(0, LongestQuote)}…'" : $"'{text}'";
    }
}
