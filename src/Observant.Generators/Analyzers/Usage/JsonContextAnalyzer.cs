using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a generated property that the System.Text.Json generator would drop without a word.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class JsonContextAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.HiddenFromJson];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var reach = new JsonReach(start.Compilation);
            start.RegisterSymbolAction(symbol => Check(symbol, reach), SymbolKind.NamedType);
        });
    }

    private static void Check(SymbolAnalysisContext context, JsonReach reach)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (reach.ContextOf(type) is not { } serializer)
        {
            return;
        }

        foreach (var (source, name) in GeneratedFields.Undeclared(type, context.Compilation, context.CancellationToken))
        {
            if (!JsonReach.IsIncluded(source) && !type.GetMembers(name).Add(source).Any(JsonReach.IsIgnored))
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(UsageRules.HiddenFromJson, source.Locations[0], name, serializer.Name));
            }
        }
    }
}
