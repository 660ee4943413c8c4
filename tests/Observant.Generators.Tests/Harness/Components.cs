using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Tests.Harness;

/// <summary>Finds analyzers and generators as the compiler does, so that a new one runs in every test.</summary>
internal static class Components
{
    private static readonly Lazy<Assembly> Toolkit = new(() => Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "CommunityToolkit.Mvvm.SourceGenerators.dll")));

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [.. Create<DiagnosticAnalyzer>(typeof(ObservantGenerator).Assembly)];

    public static IEnumerable<ISourceGenerator> ToolkitGenerators => Create<IIncrementalGenerator>(Toolkit.Value).Select(generator => generator.AsSourceGenerator());

    public static IEnumerable<DiagnosticAnalyzer> ToolkitSuppressors => Create<DiagnosticSuppressor>(Toolkit.Value);

    private static IEnumerable<T> Create<T>(Assembly assembly) =>
        assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type));
}
