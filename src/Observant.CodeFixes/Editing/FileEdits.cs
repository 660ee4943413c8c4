using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Observant.CodeFixes.Editing;

/// <summary>
/// Changes to one file, all measured against its first text. Working on text leaves every other character as it was, and
/// lets the projects that share a file ask for the same change without conflict.
/// </summary>
internal sealed class FileEdits(SourceText text)
{
    private readonly List<TextChange> _changes = [];
    private readonly List<TextSpan> _removedLines = [];
    private readonly List<VariableDeclaratorSyntax> _removedVariables = [];
    private TextChange? _import;

    public SourceText Text => text;

    public string NewLine { get; } = text.Lines.Count > 1
        ? text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak))
        : "\n";

    /// <summary>A new line, indented as the one that holds the position.</summary>
    public string LineBreakAt(int position) => NewLine + IndentAt(position);

    public string IndentAt(int position) =>
        new([.. text.Lines.GetLineFromPosition(position).ToString().TakeWhile(char.IsWhiteSpace)]);

    /// <summary>One level of indentation, as the members of the type around the node have it.</summary>
    public string IndentUnit(SyntaxNode node)
    {
        var type = node.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;
        string outer = IndentAt(type.SpanStart);
        string inner = type.Members.Count > 0 ? IndentAt(type.Members[0].SpanStart) : outer;
        return inner.Length > outer.Length ? inner.Substring(outer.Length) : "    ";
    }

    public bool StartsLine(int position) =>
        text.Lines.GetLineFromPosition(position).Start + IndentAt(position).Length >= position;

    public bool EndsLine(int position) => IsBlank(position, text.Lines.GetLineFromPosition(position).End);

    public void Replace(TextSpan span, string replacement) => _changes.Add(new TextChange(span, replacement));

    public void Insert(int position, string addition) => Replace(new TextSpan(position, 0), addition);

    public void Import(Func<TextChange> directive) => _import ??= directive();

    /// <summary>Removes the span, with its lines if nothing else is on them.</summary>
    public void Remove(TextSpan span)
    {
        if (StartsLine(span.Start) && EndsLine(span.End))
        {
            _removedLines.Add(TextSpan.FromBounds(
                text.Lines.GetLineFromPosition(span.Start).Start,
                    text.Lines.GetLineFromPosition(span.End).EndIncludingLineBreak));
        }
        else if (EndsLine(span.End) && text[span.Start - 1] == ' ')
        {
            // Apart, since a neighbour that is removed too may claim the same space.
            Replace(new TextSpan(span.Start - 1, 1), "");
            Replace(span, "");
        }
        else
        {
            Replace(!EndsLine(span.End) && text[span.End] == ' ' ? new TextSpan(span.Start, span.Length + 1) : span, "");
        }
    }

    /// <summary>Removes a variable of a field, and the field with its comments once it has none left.</summary>
    public void Remove(VariableDeclaratorSyntax variable) => _removedVariables.Add(variable);

    public SourceText Apply()
    {
        foreach (var removed in _removedVariables.GroupBy(variable => variable.Parent!.Span))
        {
            var declaration = (VariableDeclarationSyntax)removed.First().Parent!;
            var kept = declaration.Variables.Where(variable => removed.All(gone => gone.Span != variable.Span)).ToList();
            if (kept.Count == 0)
            {
                Remove(Comments.SpanWith(declaration.Parent!));
            }
            else
            {
                Replace(declaration.Variables.Span, string.Join(", ", kept));
            }
        }

        var all = (_import is { } import ? [import] : Enumerable.Empty<TextChange>()).Concat(_changes).Concat(LineRemovals());
        var ordered = new List<TextChange>();
        foreach (var change in all.Distinct().OrderBy(c => c.Span.Start).ThenBy(c => c.Span.Length))
        {
            if (ordered.Count == 0 || ordered[ordered.Count - 1].Span.End <= change.Span.Start)
            {
                ordered.Add(change);
            }
        }

        return text.WithChanges(ordered);
    }

    private IEnumerable<TextChange> LineRemovals()
    {
        var runs = new List<TextSpan>();
        foreach (var span in _removedLines.Distinct().OrderBy(span => span.Start))
        {
            if (runs.Count > 0 && IsBlank(runs[runs.Count - 1].End, span.Start))
            {
                runs[runs.Count - 1] = TextSpan.FromBounds(runs[runs.Count - 1].Start, span.End);
            }
            else
            {
                runs.Add(span);
            }
        }

        return runs.Select(run => new TextChange(WithSpareBlankLine(run), ""));
    }

    private TextSpan WithSpareBlankLine(TextSpan run)
    {
        var before = text.Lines.GetLineFromPosition(Math.Max(run.Start - 1, 0));
        var after = text.Lines.GetLineFromPosition(run.End);
        string above = run.Start == 0 ? "{" : before.ToString().Trim();
        string below = after.ToString().Trim();
        if (below.Length == 0 && (above.Length == 0 || above.EndsWith("{", StringComparison.Ordinal)))
        {
            return TextSpan.FromBounds(run.Start, after.EndIncludingLineBreak);
        }

        return above.Length == 0 && below.StartsWith("}", StringComparison.Ordinal)
            ? TextSpan.FromBounds(before.Start, run.End)
            : run;
    }

    private bool IsBlank(int start, int end)
    {
        while (start < end && char.IsWhiteSpace(text[start]))
        {
            start++;
        }

        return start >= end;
    }
}
