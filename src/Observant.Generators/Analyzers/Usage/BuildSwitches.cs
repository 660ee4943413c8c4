using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Reads the MSBuild properties that the package's targets make visible to the compiler.</summary>
internal static class BuildSwitches
{
    public static bool IsOn(this AnalyzerOptions options, string property) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property." + property, out string? text)
        && bool.TryParse(text, out bool isOn) && isOn;
}
