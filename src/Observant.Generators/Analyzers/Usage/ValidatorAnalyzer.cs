using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a generated property whose rules the MVVM Toolkit's generated validation would pass over.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ValidatorAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.HiddenFromValidator];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var index = new CodeIndex([start.Compilation]);
            start.RegisterSymbolAction(symbol => Check(symbol, index), SymbolKind.NamedType);
        });
    }

    private static void Check(SymbolAnalysisContext context, CodeIndex index)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.Bases().Any(level => level.Is("CommunityToolkit.Mvvm.ComponentModel", "ObservableValidator")))
        {
            return;
        }

        var validated = GeneratedFields.Of(type, context.Compilation, context.CancellationToken)
            .Where(pair => type.GetMembers(pair.Property.Name).Any(HasValidationRule)).ToList();
        if (validated.Count > 0 && Lineage.Of(type).Concat(index.DerivedFrom(type)).Any(ValidatesAll))
        {
            validated.ForEach(pair => context.ReportDiagnostic(
                Diagnostic.Create(UsageRules.HiddenFromValidator, pair.Field.Locations[0], pair.Property.Name)));
        }
    }

    internal static bool HasValidationRule(ISymbol property) => property.GetAttributes()
        .Any(attribute =>
            attribute.AttributeClass?.Implements("System.ComponentModel.DataAnnotations", "ValidationAttribute") == true);

    // The method is protected, so only the class's own family can call it.
    private static bool ValidatesAll(ITypeSymbol type) =>
        Lineage.WrittenParts(type).SelectMany(part => part.DescendantTokens())
            .Any(token => token.Text == "ValidateAllProperties");
}
