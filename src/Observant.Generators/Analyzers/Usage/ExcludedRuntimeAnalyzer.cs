using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Refuses a use of Observant.dll in a project that ships without it, which would fail only for its consumers.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ExcludedRuntimeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.RuntimeTypeExcluded];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Options.IsOn("ObservantRuntimeExcluded"))
            {
                start.RegisterSyntaxNodeAction(Check, SyntaxKind.IdentifierName, SyntaxKind.GenericName);
            }
        });
    }

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        var name = (SimpleNameSyntax)context.Node;
        var symbol = name.IsVar ? null : context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol;
        if (symbol is INamedTypeSymbol or IMethodSymbol { ReducedFrom: not null }
            && symbol.ContainingAssembly?.Name == "Observant"
            && !name.IsPartOfStructuredTrivia()
            && !name.Ancestors().Any(node => LeavesNoTrace(node, context.SemanticModel)))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(UsageRules.RuntimeTypeExcluded, name.Identifier.GetLocation(), symbol.Name));
        }
    }

    private static bool LeavesNoTrace(SyntaxNode node, SemanticModel model) =>
        node is UsingDirectiveSyntax { Alias: null }
        || (node is UsingDirectiveSyntax { Name: { } aliased } && aliased.LastName() is { } last
            && (last is "Access" or "Equality" || last.EndsWith("Attribute", StringComparison.Ordinal)))
        || AttributeUse.NameOf(node) is not null
        || (node is AttributeSyntax attribute && AttributeTypes.Resolve(attribute, model)?.IsIn("Observant") == true);
}
