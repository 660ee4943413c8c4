using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Parsing;
using Observant.Generators.Text;

namespace Observant.CodeFixes.Fixes;

/// <summary>The edit that has a constructor call <c>InitializeObservant()</c> on every way out.</summary>
/// <param name="KeepsBehaviour">False if an initializer must move to where a setter or a base constructor could tell.</param>
internal sealed record InitializeCall(Action<SolutionEdits> AddTo, bool KeepsBehaviour)
{
    public const string Statement = Names.Initialize + "();";

    /// <param name="node">Part of a constructor, or of the header of a class that has a primary one.</param>
    public static InitializeCall? For(SyntaxNode node, SemanticModel model)
    {
        switch (node.FirstAncestorOrSelf<MemberDeclarationSyntax>())
        {
            case ConstructorDeclarationSyntax constructor when constructor.ReadingBody() is not null:
                return new(edits => Append(edits.For(constructor), constructor, model, Statement), KeepsBehaviour: true);
            case ClassDeclarationSyntax { ParameterList: not null } declaration:
                var primary = new PrimaryConstructor(declaration, model);
                return new(primary.Rewrite, primary.KeepsBehaviour);
            default:
                return null;
        }
    }

    /// <summary>Has a constructor run a statement last, on every way out.</summary>
    public static void Append(FileEdits file, ConstructorDeclarationSyntax constructor, SemanticModel model, string statement)
    {
        if (constructor.Body is { } body)
        {
            AddToBlock(file, body, model, statement);
        }
        else if (constructor.ExpressionBody is not null)
        {
            AddToExpression(file, constructor, statement);
        }
    }

    private static void AddToBlock(FileEdits file, BlockSyntax body, SemanticModel model, string statement)
    {
        var returns = body.DescendantNodes(node =>
            node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)).OfType<ReturnStatementSyntax>();
        foreach (var exit in returns)
        {
            string separator = file.StartsLine(exit.SpanStart) ? file.LineBreakAt(exit.SpanStart) : " ";
            if (exit.Parent is BlockSyntax or SwitchSectionSyntax)
            {
                file.Insert(exit.SpanStart, statement + separator);
            }
            else if (separator == " ")
            {
                file.Replace(exit.Span, $"{{ {statement} return; }}");
            }
            else
            {
                string outer = file.LineBreakAt(exit.Parent!.SpanStart);
                file.Insert(file.Text.Lines.GetLineFromPosition(exit.SpanStart).Start,
                    file.IndentAt(exit.Parent.SpanStart) + "{" + file.NewLine);
                file.Insert(exit.SpanStart, statement + separator);
                file.Insert(Comments.SpanWith(exit).End, outer + "}");
            }
        }

        if (model.AnalyzeControlFlow(body)?.EndPointIsReachable == false)
        {
            return;
        }

        int end = body.CloseBraceToken.SpanStart;
        if (file.StartsLine(end))
        {
            bool followsBlock = body.CloseBraceToken.GetPreviousToken().IsKind(SyntaxKind.CloseBraceToken)
                && !body.CloseBraceToken.LeadingTrivia.Any(SyntaxKind.EndOfLineTrivia);
            file.Insert(file.Text.Lines.GetLineFromPosition(end).Start, followsBlock ? file.NewLine : "");
            file.Insert(end, file.IndentUnit(body) + statement + file.LineBreakAt(end));
        }
        else
        {
            file.Insert(end, (file.Text[end - 1] == ' ' ? "" : " ") + statement + " ");
        }
    }

    private static void AddToExpression(FileEdits file, ConstructorDeclarationSyntax constructor, string statement)
    {
        var arrow = constructor.ExpressionBody!;
        string outer = file.LineBreakAt(constructor.SpanStart);
        string inner = outer + file.IndentUnit(constructor);
        var comments = Comments.Lines(arrow.ArrowToken.GetPreviousToken().TrailingTrivia.Concat(arrow.DescendantTrivia())
            .Where(trivia => trivia.SpanStart < arrow.Expression.SpanStart
                && trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia));
        file.Replace(
            TextSpan.FromBounds(arrow.ArrowToken.GetPreviousToken().Span.End, arrow.Expression.SpanStart),
            outer + "{" + inner + string.Concat(comments.Select(line => line + inner)));
        file.Insert(Comments.SpanWith(constructor).End,
            (arrow.Expression is ThrowExpressionSyntax ? "" : inner + statement) + outer + "}");
    }
}
