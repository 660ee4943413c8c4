using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators;

namespace Observant.CodeFixes.Tests.Harness;

/// <summary>What a user's build has: references, generators and analyzers.</summary>
internal static class Toolchain
{
    public static readonly MetadataReference Observant = ReferenceTo(typeof(NotifyAttribute).Assembly);

    public static readonly ImmutableArray<MetadataReference> Libraries =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        ReferenceTo(typeof(CommunityToolkit.Mvvm.ComponentModel.ObservableObject).Assembly),
        ReferenceTo(typeof(MemoryPack.MemoryPackableAttribute).Assembly),
        ReferenceTo(typeof(Microsoft.EntityFrameworkCore.ProxiesExtensions).Assembly),
        .. Directory.GetFiles(AppContext.BaseDirectory, "ReactiveUI*.dll")
        .Concat(Directory.GetFiles(AppContext.BaseDirectory, "Splat*.dll"))
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    public static readonly ImmutableArray<Type> Generators =
    [
        .. new[] { typeof(Rules).Assembly, Load("CommunityToolkit.Mvvm.SourceGenerators.dll"),
            Load("System.Text.Json.SourceGeneration.dll") }
            .SelectMany(assembly => assembly.GetTypes()).Where(type => type.IsDefined(typeof(GeneratorAttribute))),
    ];

    public static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(Rules).Assembly.GetTypes().Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)),
    ];

    public static ImmutableArray<DiagnosticAnalyzer> AnalyzersOf(params string[] ids) =>
        [.. Analyzers.Where(analyzer => analyzer.SupportedDiagnostics.Any(rule => ids.Contains(rule.Id)))];

    /// <summary>Turns <c>A=1 B=2</c> into the file through which MSBuild hands properties to the compiler.</summary>
    public static string GlobalConfig(string properties) =>
        "is_global = true\n" + string.Concat(
            properties.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => $"build_property.{pair}\n"));

    private static PortableExecutableReference ReferenceTo(Assembly assembly) =>
        MetadataReference.CreateFromFile(assembly.Location);

    private static Assembly Load(string file) => Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, file));
}
