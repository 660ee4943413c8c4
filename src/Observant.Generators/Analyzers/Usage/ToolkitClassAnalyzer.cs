using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Warns of a generated property in a class that asks the MVVM Toolkit to validate or broadcast every set.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ToolkitClassAnalyzer : DiagnosticAnalyzer
{
    private const string Validates = "NotifyDataErrorInfo";
    private const string Broadcasts = "NotifyPropertyChangedRecipients";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [UsageRules.SkippedByToolkit];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "CommunityToolkit.Mvvm"))
            {
                start.RegisterSymbolAction(Check, SymbolKind.NamedType);
            }
        });
    }

    private static void Check(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var (validates, broadcasts) = (Asks(type, Validates), Asks(type, Broadcasts));
        var model = validates || broadcasts ? TypeParser.Parse(type, context.Compilation, context.CancellationToken)?.Type : null;
        foreach (var property in model?.Properties.Where(property => property is { Setter: not null, IsSilent: false }) ?? [])
        {
            var members = type.GetMembers(property.Name).AddRange(type.GetMembers(property.Field ?? ""));
            var written = members.SelectMany(member => member.Locations)
                .FirstOrDefault(place => !ParseContext.IsOutput(place.SourceTree!));
            void Report(string attribute, string method) => context.ReportDiagnostic(
                Diagnostic.Create(UsageRules.SkippedByToolkit, written ?? type.Locations[0], attribute, property.Name, method));

            if (validates && members.Any(ValidatorAnalyzer.HasValidationRule) && !CallsOnChange(type, property.Name, "Validate"))
            {
                Report(Validates, "ValidateProperty");
            }

            if (broadcasts && !CallsOnChange(type, property.Name, "Broadcast"))
            {
                Report(Broadcasts, "Broadcast");
            }
        }
    }

    // The Toolkit takes these from base classes too.
    private static bool Asks(INamedTypeSymbol type, string attribute) =>
        type.Bases().Prepend(type).SelectMany(level => level.GetAttributes())
        .Any(data => data.AttributeClass?.Is("CommunityToolkit.Mvvm.ComponentModel", attribute + nameof(Attribute)) == true);

    private static bool CallsOnChange(INamedTypeSymbol type, string property, string methodPrefix)
    {
        string[] hooks = [$"On{property}Changed", "OnAnyPropertyChanged", "OnPropertyChanged"];
        return type.Bases().Prepend(type).SelectMany(Lineage.WrittenParts).SelectMany(part => part.Members)
            .OfType<MethodDeclarationSyntax>()
            .Where(method => hooks.Contains(method.Identifier.ValueText)).SelectMany(method => method.DescendantTokens())
            .Any(token => token.ValueText.StartsWith(methodPrefix, StringComparison.Ordinal));
    }
}
