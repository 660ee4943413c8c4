using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>
/// Warns of a deep member that EF Core's proxies can fill, in a project that lacks the package which makes that no edit.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LazyLoadingAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [LoadingRules.LazyLoadIsEdit];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("Microsoft.EntityFrameworkCore.ProxiesExtensions") is not null
                && start.Compilation.GetTypeByMetadataName("Observant.ObservantDbContextOptionsExtensions") is null)
            {
                start.RegisterSymbolAction(Check, SymbolKind.NamedType);
            }
        });
    }

    private static void Check(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var tracked = TypeParser.Parse(type, context.Compilation, context.CancellationToken)?.Type?.Tracking?.Members ?? default;
        foreach (var member in tracked.Where(member => member.IsDeep))
        {
            if (type.GetMembers(member.Name).FirstOrDefault() is IPropertySymbol { IsSealed: false } property
                && (property.IsVirtual || property.IsOverride))
            {
                var place = type.GetMembers(member.Member).Add(property).SelectMany(symbol => symbol.Locations)
                    .FirstOrDefault(location => location.SourceTree?.IsGenerated() == false);
                context.ReportDiagnostic(Diagnostic.Create(LoadingRules.LazyLoadIsEdit, place, member.Name));
            }
        }
    }
}
