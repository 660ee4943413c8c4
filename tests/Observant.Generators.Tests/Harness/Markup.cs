using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Observant.Generators.Tests.Harness;

/// <summary>A source file without its <c>{|ID:text|}</c> marks, and where they stood. Marks can nest.</summary>
internal sealed partial record Markup(string Path, SourceText Text, List<(string Id, TextSpan Span)> Marks)
{
    public static Markup Parse(string path, string source)
    {
        var text = new StringBuilder();
        var marks = new List<(string, TextSpan)>();
        var open = new Stack<(string Id, int Start)>();
        var position = 0;
        foreach (Match token in Token().Matches(source))
        {
            text.Append(source, position, token.Index - position);
            position = token.Index + token.Length;
            if (token.Groups[1].Success)
            {
                open.Push((token.Groups[1].Value, text.Length));
            }
            else
            {
                var (id, start) = open.Pop();
                marks.Add((id, TextSpan.FromBounds(start, text.Length)));
            }
        }

        return new(path, SourceText.From(text.Append(source, position, source.Length - position).ToString(), Encoding.UTF8), marks);
    }

    [GeneratedRegex(@"\{\|([A-Z]+\d+):|\|\}")]
    private static partial Regex Token();
}
