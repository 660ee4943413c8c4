using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a generated property that MemoryPack's generator would drop without a word.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MemoryPackAnalyzer : DiagnosticAnalyzer
{
    private const string Namespace = "MemoryPack";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [LoadingRules.HiddenFromMemoryPack];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(Namespace + ".MemoryPackableAttribute") is not null)
            {
                var index = new CodeIndex([start.Compilation]);
                start.RegisterSymbolAction(symbol => Check(symbol, index), SymbolKind.NamedType);
            }
        });
    }

    private static void Check(SymbolAnalysisContext context, CodeIndex index)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var dropped = GeneratedFields.Undeclared(type, context.Compilation, context.CancellationToken)
            .Where(pair => pair.Source.DeclaredAccessibility != Accessibility.Public
                && !Has(pair.Source, "MemoryPackInclude")
                && !type.GetMembers(pair.Name).Add(pair.Source).Any(member => Has(member, "MemoryPackIgnore")))
            .ToList();
        if (dropped.Count > 0 && index.DerivedFrom(type).Prepend(type).Any(IsPackedByMember))
        {
            dropped.ForEach(pair => context.ReportDiagnostic(
                Diagnostic.Create(LoadingRules.HiddenFromMemoryPack, pair.Source.Locations[0], pair.Name)));
        }
    }

    private static bool IsPackedByMember(ITypeSymbol type) =>
        AttributesOf(type, "MemoryPackable").Any(attribute => !attribute.ConstructorArguments.Any(IsOtherWay));

    // GenerateType.Collection and GenerateType.NoGenerate look at no member.
    private static bool IsOtherWay(TypedConstant argument) =>
        argument is { Type.Name: "GenerateType", Value: { } value }
        && argument.Type.GetMembers().OfType<IFieldSymbol>()
            .Any(option => option.Name is "Collection" or "NoGenerate" && value.Equals(option.ConstantValue));

    private static bool Has(ISymbol symbol, string name) => AttributesOf(symbol, name).Any();

    private static IEnumerable<AttributeData> AttributesOf(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.Is(Namespace, name + "Attribute") == true);
}
