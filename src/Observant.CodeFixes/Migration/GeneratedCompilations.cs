using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Observant.Generators;

namespace Observant.CodeFixes.Migration;

/// <summary>A converted class compiles only with its generated part, which a workspace that lacks the generator does not supply.</summary>
internal static class GeneratedCompilations
{
    private static readonly ConditionalWeakTable<Compilation, Compilation> Completed = new();

    public static async Task<Compilation> CompileAsync(this Project project, CancellationToken cancellation)
    {
        var compilation = (await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!;
        bool hasGenerator = project.AnalyzerReferences.SelectMany(reference => reference.GetGenerators(LanguageNames.CSharp))
            .Any(generator => generator.GetGeneratorType().FullName == typeof(ObservantGenerator).FullName);
        return hasGenerator ? compilation : Completed.GetValue(compilation, bare =>
        {
            CSharpGeneratorDriver
                .Create([new ObservantGenerator().AsSourceGenerator()], null,
                    (CSharpParseOptions?)project.ParseOptions, project.AnalyzerOptions.AnalyzerConfigOptionsProvider)
                .RunGeneratorsAndUpdateCompilation(bare, out var generated, out _, cancellation);
            return generated;
        });
    }
}
