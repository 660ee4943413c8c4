using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of an <c>await</c> while <c>BeginLoad()</c> is open.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LoadScopeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [LoadingRules.AwaitInLoad];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Check, SyntaxKind.InvocationExpression);
    }

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        var call = (InvocationExpressionSyntax)context.Node;
        if (call.Expression.LastName() != "BeginLoad"
            || context.SemanticModel.GetSymbolInfo(call, context.CancellationToken).Symbol is not IMethodSymbol method
            || !method.ContainingType.Is("Observant", "ChangeTrackedExtensions"))
        {
            return;
        }

        foreach (var token in TokensWhileOpen(call).Where(token => token.IsKind(SyntaxKind.AwaitKeyword)))
        {
            context.ReportDiagnostic(Diagnostic.Create(LoadingRules.AwaitInLoad, token.GetLocation()));
        }
    }

    private static IEnumerable<SyntaxToken> TokensWhileOpen(InvocationExpressionSyntax call)
    {
        switch (call.Ancestors().FirstOrDefault(node => node is StatementSyntax || IsFunction(node)))
        {
            case UsingStatementSyntax block:
                return TokensOf(block.Statement);

            case LocalDeclarationStatementSyntax local when call.FirstAncestorOrSelf<VariableDeclaratorSyntax>() is { } scope:
                return StatementsAfter(local).SelectMany(TokensOf)
                    .TakeWhile(token => !Disposes(token, scope.Identifier.ValueText));

            default:
                return [];
        }
    }

    private static IEnumerable<SyntaxNode> StatementsAfter(StatementSyntax statement)
    {
        SyntaxNode place = statement.Parent is GlobalStatementSyntax global ? global : statement;
        return place.Parent!.ChildNodes()
            .Where(next => next.SpanStart > place.SpanStart && next is StatementSyntax or GlobalStatementSyntax);
    }

    private static bool Disposes(SyntaxToken token, string scope) =>
        token.ValueText == nameof(IDisposable.Dispose)
        && token.Parent?.Parent is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax name }
        && name.Identifier.ValueText == scope;

    private static IEnumerable<SyntaxToken> TokensOf(SyntaxNode code) => code.DescendantTokens(node => !IsFunction(node));

    private static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;
}
