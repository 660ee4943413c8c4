using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>Silences the advice to make a hook static, which the MVVM Toolkit's hooks never got.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class HookSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor CouldBeStatic = new("OBS9003", "CA1822", "Observant declares the hook.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [CouldBeStatic];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan)
                    is MethodDeclarationSyntax method
                && context.GetSemanticModel(tree).GetDeclaredSymbol(method, context.CancellationToken)
                    is IMethodSymbol { PartialDefinitionPart.Locations: [{ SourceTree: { } declared }] }
                && ParseContext.IsOutput(declared))
            {
                context.ReportSuppression(Suppression.Create(CouldBeStatic, diagnostic));
            }
        }
    }
}
