using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Points out a query that reads inside an object which an item holds, since a view subscribes to items only.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LiveQueryAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.ViewHearsOnlyItem];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        if (method.Name is not ("Where" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending" or "Select")
            || !method.ContainingType.Implements("Observant", "LiveQuery`1")
            || call.Arguments.FirstOrDefault()?.Value
                is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Symbol.Parameters: [var item] } lambda })
        {
            return;
        }

        foreach (var read in lambda.Body.Descendants().OfType<IPropertyReferenceOperation>())
        {
            if (Receiver(read.Instance) is IParameterReferenceOperation { Parameter: var parameter }
                && parameter.SameAs(item) && ReadsChangingPart(read))
            {
                context.ReportDiagnostic(Diagnostic.Create(
                    UsageRules.ViewHearsOnlyItem, read.Syntax.GetLocation(), read.Property.Name, item.Type.Name));
            }
        }
    }

    private static bool ReadsChangingPart(IPropertyReferenceOperation child)
    {
        var use = child.Parent;
        while (use is IConversionOperation or IArgumentOperation)
        {
            use = use.Parent;
        }

        if (child.Property.Type.IsObservableCollection())
        {
            return use is IPropertyReferenceOperation or IInvocationOperation or IConditionalAccessOperation;
        }

        var inner = use is IConditionalAccessOperation access
            ? access.WhenNotNull.DescendantsAndSelf().OfType<IPropertyReferenceOperation>()
                .FirstOrDefault(read => Receiver(read.Instance) == child)
            : use as IPropertyReferenceOperation;
        return inner is not null && Receiver(inner.Instance) == child && child.Property.Type.IsNotifying()
            && !(inner.Property.IsAutoProperty() && inner.Property.SetMethod is null or { IsInitOnly: true });
    }

    private static IOperation? Receiver(IOperation? instance)
    {
        if (instance is not IConditionalAccessInstanceOperation)
        {
            return instance is IConversionOperation conversion ? Receiver(conversion.Operand) : instance;
        }

        var step = instance;
        while (step.Parent is { } parent && (parent as IConditionalAccessOperation)?.WhenNotNull != step)
        {
            step = parent;
        }

        return Receiver((step.Parent as IConditionalAccessOperation)?.Operation);
    }
}
