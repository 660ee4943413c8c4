using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// Turns a property into the hook or the watcher for its setter's extra code. That code stays where it is, so other edits
/// still reach it.
/// </summary>
internal sealed class ExtraMethodRewriter(FileEdits file, SemanticModel model, HandWrittenConversion conversion)
{
    private readonly PropertyDeclarationSyntax _property = conversion.Declaration;
    private readonly ExtraMethod _method = conversion.Method!;
    private readonly ExtraCode _code = conversion.Method!.Code;

    public static TextSpan SpanOf(ExtraCode code) =>
        TextSpan.FromBounds(Comments.SpanWith(code.First).Start, Comments.SpanWith(code.Last).End);

    /// <param name="declaration">What is to stand above the method.</param>
    public void Rewrite(string? declaration)
    {
        string outer = file.LineBreakAt(_property.SpanStart);
        string indent = file.IndentAt(_property.SpanStart) + file.IndentUnit(_property);
        var span = SpanOf(_code);
        string above = declaration is null ? "" : declaration + file.NewLine + outer;
        string inner = file.NewLine + indent;
        string opening = ReadsValueOnce() ? $"{inner}var value = {_property.Identifier.Text};{inner}" : inner;
        opening += _code.Guarded is null ? "" : "if (";
        if (_method.IsWatcher && !ReadsValueOnce())
        {
            _code.ValueUses.ToList().ForEach(use => file.UseProperty(conversion.Name, model, use));
        }

        file.Replace(
            TextSpan.FromBounds(Comments.SpanWith(_property).Start, span.Start), above + Header(outer) + outer + "{" + opening);
        file.Replace(TextSpan.FromBounds(span.End, _property.Span.End), outer + "}");
        Reindent(span, file.IndentAt(_code.Statements[0].SpanStart), indent);
    }

    private string Header(string lineBreak)
    {
        if (_method.IsWatcher)
        {
            string watch = file.NameOf("Watch", model, _property);
            return $"[{watch}(nameof({_property.Identifier}))]{lineBreak}private void {_method.Name}()";
        }

        bool takesValue = _code.ValueUses.Any() || conversion.Setter.Moment == ExtraMoment.BeforeChange;
        return $"partial void {_method.Name}({(takesValue ? $"{_property.Type} value" : "")})";
    }

    // A watcher is given no value, so it reads the property: in place, or once where the property may change meanwhile.
    private bool ReadsValueOnce() => _method.IsWatcher && !_code.ValueUses.All(CanReadProperty);

    private bool CanReadProperty(IdentifierNameSyntax use) =>
        FamilyCode.IsOnThis(use)
        && use.Parent is not (AnonymousObjectMemberDeclaratorSyntax or ArgumentSyntax { Parent: TupleExpressionSyntax })
        && !use.Ancestors().Any(RunsLater)
        && !_code.Nodes.Any(node => node.Span.End <= use.SpanStart && HasEffect(node) && !IsInOtherBranch(node, use));

    private static bool RunsLater(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryExpressionSyntax
            or CommonForEachStatementSyntax or ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool HasEffect(SyntaxNode node) =>
        node is InvocationExpressionSyntax or AssignmentExpressionSyntax or BaseObjectCreationExpressionSyntax
            or ExpressionStatementSyntax;

    private static bool IsInOtherBranch(SyntaxNode node, SyntaxNode use) =>
        use.Ancestors().OfType<ElseClauseSyntax>().Any(other => ((IfStatementSyntax)other.Parent!).Statement.Contains(node));

    private void Reindent(TextSpan span, string from, string to)
    {
        var strings = _code.Nodes.Where(node => node is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax).ToList();
        int first = file.Text.Lines.IndexOf(span.Start);
        foreach (var line in file.Text.Lines.Skip(first + 1).TakeWhile(line => line.Start < span.End))
        {
            bool isText = strings.Exists(text => text.Span.Contains(line.Start));
            if (!isText && line.ToString().StartsWith(from, StringComparison.Ordinal))
            {
                file.Replace(new TextSpan(line.Start, from.Length), to);
            }
        }
    }
}
