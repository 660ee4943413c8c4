using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>
/// Reports what a live query reads and its view cannot hear. One under <c>[LiveView]</c> is judged with its class.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LiveQueryAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.ViewCannotHear];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static bool IsOperator(IOperation? operation) =>
        operation is IInvocationOperation { TargetMethod: var method }
        && ReadWalker.IsLiveQuery(method.ContainingType) && ReadWalker.IsLiveQuery(method.ReturnType);

    // A chain is walked once, from its last operator, so that each step knows the items that the one before it gives.
    private static void Check(OperationAnalysisContext context)
    {
        var (call, cancellation) = (context.Operation, context.CancellationToken);
        if (!IsOperator(call) || (IsOperator(call.Parent) && ((IInvocationOperation)call.Parent!).Instance == call))
        {
            return;
        }

        var judged =
            TypeParser.Parse(context.ContainingSymbol.ContainingType, context.Compilation, cancellation)?.Computed?.ViewOperators;
        if (judged?.Contains(call.Syntax.GetLocation().ToPlace()) == true)
        {
            return;
        }

        var home = call.Syntax.Ancestors().First(node => node is TypeDeclarationSyntax or CompilationUnitSyntax);
        var code = new ProjectCode(ParseContext.Of(context.Compilation), home, new Footprint(), cancellation);
        var written = call.Syntax.FirstAncestorOrSelf<ExpressionSyntax>()!;
        if (code.ModelOf(written.SyntaxTree).GetOperation(written, cancellation) is not { } query)
        {
            return;
        }

        // A query that is handed out may end under a [LiveView], and one that is refreshed by hand needs to hear only its items.
        bool onlyItems = (context.ContainingSymbol.ValueType() is { } result && ReadWalker.IsLiveQuery(result))
            || Lineage.WrittenParts(code.Self).DefaultIfEmpty(home).SelectMany(part => part.DescendantTokens())
                .Any(token => token.Text == "Refresh");
        foreach (var problem in ReadWalker.WalkQuery(code, query, onlyItems))
        {
            context.ReportDiagnostic(
                problem.ToDiagnostic(problem.Place.Path == written.SyntaxTree.FilePath ? written.SyntaxTree : null));
        }
    }
}
