using Microsoft.CodeAnalysis;

namespace Observant.Generators.Tests.Harness;

internal static class DiagnosticPlaces
{
    /// <summary>Also true of a diagnostic with no place, such as the report of a crash.</summary>
    public static bool IsInGeneratedCode(this Diagnostic diagnostic) =>
        diagnostic.Location.GetLineSpan().Path?.EndsWith(".g.cs", StringComparison.Ordinal) ?? true;
}
