using System.Reflection;

namespace Observant.Benchmarks.Measuring;

/// <summary>Where the build that made this program left the generators under test.</summary>
internal static class BuildFacts
{
    public static string Configuration => Read("Configuration");

    public static string CheckoutFolder => Read("CheckoutFolder");

    public static string ToolkitGenerator =>
        Path.Combine(Read("ToolkitFolder"), "analyzers/dotnet/roslyn5.0/cs/CommunityToolkit.Mvvm.SourceGenerators.dll");

    public static string ObservantGenerator => Analyzer("Observant.Generators");

    public static string ObservantCodeFixes => Analyzer("Observant.CodeFixes");

    private static string Analyzer(string project) => Path.Combine(CheckoutFolder, $"src/{project}/bin/{Configuration}/netstandard2.0/{project}.dll");

    private static string Read(string key) =>
        typeof(BuildFacts).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(fact => fact.Key == key).Value;
}
