using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a constant name for which <c>HasChanged</c> and its kin would throw.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TrackedNameAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.NameNotTracked];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var index = new CodeIndex([start.Compilation]);
            start.RegisterOperationAction(operation => Check(operation, index), OperationKind.Invocation);
        });
    }

    private static void Check(OperationAnalysisContext context, CodeIndex index)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.Name is not ("HasChanged" or "WasAssigned" or "GetOriginalValue" or "RejectChange")
            || call is not
            {
                Arguments: [{ Value: { ConstantValue.Value: string name } argument }],
                Instance.Type: INamedTypeSymbol type
            }
            || type.TypeKind != TypeKind.Class
            || MayExpectTheException(call.Syntax)
            || !call.TargetMethod.ContainingType.Implements("Observant", "IChangeTracked")
            || !Lineage.Of(type).Any(ancestor => !ancestor.GetTypeMembers(Text.Names.Tracker).IsEmpty))
        {
            return;
        }

        // The object may be of a derived class.
        var names = Lineage.Of(type).OfType<INamedTypeSymbol>().Concat(index.DerivedFrom(type.OriginalDefinition))
            .SelectMany(relative => TrackedBy(relative, context)).ToList();
        if (!names.Contains(name))
        {
            string? nearest = Spelling.Nearest(name, names);
            string advice = nearest is null ? "name one that is tracked" : Spelling.Advice(nearest);
            context.ReportDiagnostic(Diagnostic.Create(
                UsageRules.NameNotTracked, argument.Syntax.GetLocation(), Suggestions.Of(nearest),
                    name, type.Name, call.TargetMethod.Name, advice));
        }
    }

    // A test of the exception wraps the call in a try, or in a lambda with no parameter for its framework to run.
    private static bool MayExpectTheException(SyntaxNode call) => call.Ancestors().Any(node =>
        node is ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters.Count: 0 }
        || (node.Parent is TryStatementSyntax { Catches.Count: > 0 } attempt && attempt.Block == node));

    // Another assembly does not say which of its members are tracked, so any may be.
    private static IEnumerable<string> TrackedBy(INamedTypeSymbol type, OperationAnalysisContext context) =>
        type.ContainingAssembly.SameAs(context.Compilation.Assembly)
            ? TypeParser.Parse(type, context.Compilation, context.CancellationToken)?.Type?.Tracking?.Members.Select(
                member => member.Name) ?? []
            : type.GetMembers().Where(member => member is IPropertySymbol { Name: not "IsChanged" } or IFieldSymbol)
                .Select(member => member is IFieldSymbol ? PropertyNames.FromField(member.Name) : member.Name);
}
