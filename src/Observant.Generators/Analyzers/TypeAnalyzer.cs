using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Model;
using Observant.Generators.Parsing;
using Observant.Generators.Planning;

namespace Observant.Generators.Analyzers;

/// <summary>Reports what the generator's own parser and planner find, so that the two can never disagree.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TypeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    public override void Initialize(AnalysisContext context)
    {
        // A template's output can carry the attributes too, and is refused for the same reasons.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (TypeParser.Parse(type, context.Compilation, context.CancellationToken) is not { } parsed)
        {
            return;
        }

        var build = context.Options.AnalyzerConfigOptionsProvider;
        var planned = Planner.Plan(parsed, Planner.ReadOptions(build));
        foreach (var problem in planned.Problems
            .Where(problem => !CommandLineErrors.Contains(build, problem) && !IsCalledElsewhere(problem, type, context)))
        {
            context.ReportDiagnostic(problem.ToDiagnostic(TreeOf(problem.Place, type)));
        }
    }

    private static SyntaxTree? TreeOf(Place place, INamedTypeSymbol? type) => type is null ? null
        : type.DeclaringSyntaxReferences.FirstOrDefault(part =>
            part.SyntaxTree.FilePath == place.Path && part.Span.Contains(place.Start))?.SyntaxTree
            ?? TreeOf(place, type.ContainingType);

    // The parser looks only inside the class, and a method that is not private can be called from anywhere.
    private static bool IsCalledElsewhere(Problem problem, INamedTypeSymbol type, SymbolAnalysisContext context) =>
        problem.Id == Rules.HookNotPartial.Id
        && problem.Arguments[0] is var name
        && type.GetMembers(name).Any(method => method.DeclaredAccessibility != Accessibility.Private)
        && (type.AllInterfaces.Any(listed => !listed.GetMembers(name).IsEmpty) || context.Compilation.SyntaxTrees.Any(tree =>
            tree.GetRoot(context.CancellationToken).DescendantNodes()
                .Any(node => node is SimpleNameSyntax mention && mention.Identifier.ValueText == name)));
}
