using Microsoft.CodeAnalysis;

namespace Observant.Generators.Tests.Harness;

/// <summary>Stands for another generator: its file is in the build, and Observant's generator cannot see it.</summary>
internal sealed class GivenFile(string source) : IIncrementalGenerator
{
    public static ISourceGenerator[] Of(string source) => [new GivenFile(source).AsSourceGenerator()];

    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(context.ParseOptionsProvider, (production, _) => production.AddSource("Given.g.cs", source));
}
