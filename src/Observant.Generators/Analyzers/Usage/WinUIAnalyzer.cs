using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a generated property for which WinUI's generator makes none of the code that Native AOT needs.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WinUIAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.HiddenFromWinUI];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (IsUnderAot(start.Options))
            {
                start.RegisterSymbolAction(Check, SymbolKind.NamedType);
            }
        });
    }

    public static bool IsUnderAot(AnalyzerOptions options) =>
        options.IsOn("UseWinUI") && (options.IsOn("PublishAot") || options.IsOn("IsAotCompatible"));

    private static void Check(SymbolAnalysisContext context)
    {
        foreach (var (field, property) in GeneratedFields.Of(
            (INamedTypeSymbol)context.Symbol, context.Compilation, context.CancellationToken))
        {
            context.ReportDiagnostic(Diagnostic.Create(UsageRules.HiddenFromWinUI, field.Locations[0], property.Name));
        }
    }
}
