using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>
/// Warns of a view that is subscribed to and then dropped. Its source holds it weakly, and a handler does not hold it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ViewLifetimeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.ViewNotKept];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.Name != "ToView" || !ReadWalker.IsLiveQuery(call.TargetMethod.ContainingType))
        {
            return;
        }

        bool isDropped = SubscriptionTo(call) is not null
            || (UseOf(call) is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local }
                && IsOnlySubscribedTo(local, call));
        if (isDropped)
        {
            context.ReportDiagnostic(Diagnostic.Create(UsageRules.ViewNotKept, call.Syntax.GetLocation()));
        }
    }

    private static IOperation? UseOf(IOperation value) =>
        value.Parent is IConversionOperation conversion ? UseOf(conversion) : value.Parent;

    private static IEventAssignmentOperation? SubscriptionTo(IOperation view) =>
        UseOf(view) is IEventReferenceOperation { Parent: IEventAssignmentOperation { Adds: true } subscription }
            ? subscription
            : null;

    private static bool IsOnlySubscribedTo(IVariableDeclaratorOperation local, IInvocationOperation view)
    {
        // A program's own top level, and a method that goes on to edit the source, may need the view no longer than they run.
        if (local.Parent?.Parent is not IVariableDeclarationGroupOperation { Parent: IBlockOperation scope } statement
            || statement.Syntax.Parent is GlobalStatementSyntax)
        {
            return false;
        }

        var uses = scope.Descendants().OfType<ILocalReferenceOperation>().Where(use => use.Local.SameAs(local.Symbol)).ToList();
        var subscriptions = uses.Select(SubscriptionTo).OfType<IEventAssignmentOperation>().ToList();
        bool IsInHandler(IOperation operation) =>
            subscriptions.Exists(each => each.HandlerValue.Syntax.Span.Contains(operation.Syntax.Span));
        bool IsRead(IOperation use) =>
            UseOf(use) is IPropertyReferenceOperation { Type.IsValueType: true } or IForEachLoopOperation;
        if (subscriptions.Count == 0
            || !uses.TrueForAll(use => SubscriptionTo(use) is not null || IsInHandler(use) || IsRead(use)))
        {
            return false;
        }

        // Lambdas of one scope share their captured variables, so another lambda may keep a view that a handler captures.
        var others = scope.Descendants().Where(each => each is IAnonymousFunctionOperation or ILocalFunctionOperation);
        if (uses.Exists(IsInHandler) && others.Any(each => !IsInHandler(each) && !view.Syntax.Span.Contains(each.Syntax.Span)))
        {
            return false;
        }

        int end = subscriptions.Max(each => each.Syntax.Span.End);
        var source = view.Descendants().OfType<IInvocationOperation>().LastOrDefault(call => call.TargetMethod.Name == "Live")
            ?.Arguments.FirstOrDefault()?.Value.DescendantsAndSelf()
                .LastOrDefault(part => part is not IInstanceReferenceOperation);
        string? name = (source?.Syntax as ExpressionSyntax)?.LastName();
        return !scope.Syntax.DescendantTokens().Any(token => token.SpanStart > end && token.ValueText == name);
    }
}
