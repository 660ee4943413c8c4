using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a write to a generated property's field, once the object can have listeners.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FieldWriteAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.WritePastSetter];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.FieldReference);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var use = (IFieldReferenceOperation)context.Operation;
        if (FieldWrites.IsPastSetter(use, context.ContainingSymbol)
            && !use.Field.GetAttributes().IsEmpty
            && GeneratedFields.PropertyOf(
                use.Field, context.Compilation, context.CancellationToken) is { IsSilent: false } property)
        {
            var name = use.Syntax.GetLastToken();
            context.ReportDiagnostic(Diagnostic.Create(
                UsageRules.WritePastSetter, name.GetLocation(), Suggestions.Of(property.Name), use.Field.Name, property.Name));
        }
    }
}
