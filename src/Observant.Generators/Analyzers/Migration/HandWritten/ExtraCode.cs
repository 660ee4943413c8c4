using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>A run of statements in a setter that a generated one would not run, and that may move to a method.</summary>
/// <param name="Guarded">
/// In <c>if (SetProperty(…) &amp;&amp; more) …</c>, the first <c>&amp;&amp;</c>. The code is then all that follows it.
/// </param>
internal sealed record ExtraCode(ImmutableArray<StatementSyntax> Statements, BinaryExpressionSyntax? Guarded = null)
{
    public SyntaxNode First => (SyntaxNode?)Guarded?.Right ?? Statements[0];

    public StatementSyntax Last => Statements[Statements.Length - 1];

    public AccessorDeclarationSyntax Accessor => Last.FirstAncestorOrSelf<AccessorDeclarationSyntax>()!;

    public IEnumerable<SyntaxNode> Nodes =>
        Statements.SelectMany(statement => statement.DescendantNodesAndSelf()).Where(Contains);

    public IEnumerable<IdentifierNameSyntax> ValueUses =>
        Nodes.OfType<IdentifierNameSyntax>().Where(name => name.Identifier.Text == "value" && CodeUsage.WholeOf(name) == name);

    private bool CanSkipTheRest => !IsLastIn(Last, Accessor.Body!) && Nodes.Any(node => node is ReturnStatementSyntax);

    /// <summary>Each run that could be the extra code, the shortest first.</summary>
    public static IEnumerable<ExtraCode> Candidates(AccessorDeclarationSyntax setter)
    {
        var outer = setter.Body?.Statements ?? default;
        var guard = outer.LastOrDefault() is IfStatementSyntax { Else: null } last ? last : null;
        ImmutableArray<StatementSyntax> inner = guard?.Statement switch
        {
            null => [],
            BlockSyntax block => [.. block.Statements],
            var only => [only],
        };
        var runs = RunsIn(inner).Concat(RunsIn([.. outer])).Where(run => !run.CanSkipTheRest);
        var first = guard?.Condition.DescendantNodesAndSelf(IsConjunction).LastOrDefault(
            node => IsConjunction(node) && node.SpanStart == guard.Condition.SpanStart);
        return first is BinaryExpressionSyntax conjunction ? runs.Prepend(new([guard!], conjunction)) : runs;
    }

    /// <summary>Whether nothing in a body runs after the statement.</summary>
    public static bool IsLastIn(SyntaxNode statement, SyntaxNode body) => statement == body || statement.Parent switch
    {
        BlockSyntax block => block.Statements.Last() == statement && IsLastIn(block, body),
        IfStatementSyntax or ElseClauseSyntax => IsLastIn(statement.Parent, body),
        _ => false,
    };

    public bool Contains(SyntaxNode node) =>
        node.SyntaxTree == Last.SyntaxTree && node.SpanStart >= First.SpanStart && node.Span.End <= Last.Span.End;

    private static bool IsConjunction(SyntaxNode node) => node.IsKind(SyntaxKind.LogicalAndExpression);

    private static IEnumerable<ExtraCode> RunsIn(ImmutableArray<StatementSyntax> statements) =>
        from length in Enumerable.Range(1, statements.Length)
        from start in Enumerable.Range(0, statements.Length - length + 1)
        select new ExtraCode(statements.Slice(start, length));
}

/// <summary>When a setter runs its extra code.</summary>
internal enum ExtraMoment
{
    BeforeChange,
    BeforeEvents,
    AfterEvents,
}
