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
                static (found, cancellation) => TypeParser.Parse((TypeDeclarationSyntax)found.Node, found.SemanticModel.Compilation, cancellation))
            .Where(static type => type is not null)
            .WithTrackingName("Parse");

        var options = context.AnalyzerConfigOptionsProvider.Select(static (provider, _) => Planner.ReadOptions(provider));
        var planned = parsed.Combine(options).Select(static (pair, _) => Planner.Plan(pair.Left!, pair.Right)).WithTrackingName("Plan");

        var outputs = planned.Select(static (type, _) => type.Output).Where(static output => output is not null).WithTrackingName("Output");
        context.RegisterSourceOutput(outputs, static (production, output) => Emit(production, output!));

        var errors = planned.Select(static (type, _) => Errors(type)).Where(static problems => problems.Count > 0).WithTrackingName("Errors");
        context.RegisterSourceOutput(errors.Combine(context.AnalyzerConfigOptionsProvider), static (production, pair) =>
        {
            foreach (var problem in IsEditor(pair.Right) ? [] : pair.Left)
            {
                production.ReportDiagnostic(problem.ToDiagnostic(tree: null));
                CommandLineErrors.Add(pair.Right, problem);
            }
        });
    }

    // A command-line build shows no analyzer's diagnostics once there is a declaration error, and a refusal often
    // causes one. So the generator reports the errors too.
    private static EquatableArray<Problem> Errors(PlannedType type) =>
        [.. type.Problems.Where(problem => !problem.MayBeMendedByAnotherGenerator && Rules.WithId(problem.Id).DefaultSeverity == DiagnosticSeverity.Error)];

    // An editor shows both, and the analyzer's are the ones that code fixes answer to.
    private static bool IsEditor(AnalyzerConfigOptionsProvider provider) =>
        provider.GetType().Assembly.GetName().Name == "Microsoft.CodeAnalysis.Workspaces";

    private static void Emit(SourceProductionContext production, TypeOutput output)
    {
        try
        {
            production.AddSource(output.Type.Header.HintName, TypeEmitter.Emit(output));
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            production.ReportDiagnostic(Diagnostic.Create(Rules.GeneratorFailed, Location.None, output.Type.Header.Name, exception.Message));
        }
    }
}
