using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Emit;
using Observant.Generators.Model;
using Observant.Generators.Parsing;
using Observant.Generators.Planning;

namespace Observant.Generators;

/// <summary>Wires the stages: each type is parsed, planned and emitted by itself.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ObservantGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Looking for attributes would miss a class that only derives from a tracked one.
        var parsed = context.SyntaxProvider
            .CreateSyntaxProvider(
                static (node, _) => node is TypeDeclarationSyntax type && type.MayNeedCode(),
                static (found, cancellation) =>
                    TypeParser.Parse((TypeDeclarationSyntax)found.Node, found.SemanticModel.Compilation, cancellation))
            .Where(static type => type is not null)
            .WithTrackingName("Parse");

        var options = context.AnalyzerConfigOptionsProvider.Select(static (provider, _) => Planner.ReadOptions(provider));
        var planned = parsed.Combine(options).Select(static (pair, _) => Planner.Plan(pair.Left!, pair.Right))
            .WithTrackingName("Plan");

        var outputs = planned.Select(static (type, _) => type.Output).Where(static output => output is not null)
            .WithTrackingName("Output");
        context.RegisterSourceOutput(outputs, static (production, output) => Emit(production, output!));

        var errors = planned.Select(static (type, _) => Errors(type)).Where(static problems => problems.Count > 0)
            .WithTrackingName("Errors");
        var build = context.CompilationProvider.Combine(context.AnalyzerConfigOptionsProvider);
        context.RegisterSourceOutput(
            errors.Combine(build), static (production, pair) => Report(production, pair.Left, pair.Right.Left, pair.Right.Right));

        var facts = FactsFrom(context, LibraryFact.Constant).Combine(FactsFrom(context, LibraryFact.Unraised))
            .SelectMany(static (pair, _) => InOrder(pair.Left.Concat(pair.Right)));
        context.RegisterSourceOutput(
            facts, static (production, all) => production.AddSource(LibraryFactsEmitter.HintName, LibraryFactsEmitter.Emit(all)));
    }

    // Each kind of fact has the name of its attribute.
    private static IncrementalValueProvider<ImmutableArray<LibraryFact>> FactsFrom(
        IncrementalGeneratorInitializationContext context, string kind) =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(
                kind + nameof(Attribute), static (_, _) => true, (found, _) => LibraryFactsParser.Parse(kind, found))
            .SelectMany(static (facts, _) => facts)
            .Collect();

    // One list, or none for a project that has nothing to say.
    private static ImmutableArray<EquatableArray<LibraryFact>> InOrder(IEnumerable<LibraryFact> facts)
    {
        EquatableArray<LibraryFact> ordered =
            [.. facts.Distinct().OrderBy(fact => fact.Kind + fact.Subject, StringComparer.Ordinal)];
        return ordered.Count == 0 ? [] : [ordered];
    }

    // A command-line build shows no analyzer's diagnostics once there is a declaration error, and a refusal often
    // causes one. So the generator reports the errors too.
    private static EquatableArray<Problem> Errors(PlannedType type) =>
    [
        .. type.Problems.Where(problem =>
            !problem.MayBeMendedByAnotherGenerator && Rules.WithId(problem.Id).DefaultSeverity == DiagnosticSeverity.Error),
    ];

    // A pragma or an .editorconfig entry applies only to a diagnostic that knows its syntax tree.
    private static void Report(
        SourceProductionContext production, EquatableArray<Problem> errors, Compilation compilation,
        AnalyzerConfigOptionsProvider build)
    {
        foreach (var problem in CommandLineErrors.AreLeftToAnalyzer(build) ? [] : errors)
        {
            var trees = compilation.SyntaxTrees.Where(tree => tree.FilePath == problem.Place.Path).ToList();
            production.ReportDiagnostic(problem.ToDiagnostic(trees.Count == 1 ? trees[0] : null));
            CommandLineErrors.Add(build, problem);
        }
    }

    private static void Emit(SourceProductionContext production, TypeOutput output)
    {
        try
        {
            production.AddSource(output.Type.Header.HintName, TypeEmitter.Emit(output));
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            production.ReportDiagnostic(
                Diagnostic.Create(Rules.GeneratorFailed, Location.None, output.Type.Header.Name, exception.Message));
        }
    }
}
