using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The offers to move existing code to Observant.</summary>
internal static class MigrationRules
{
    // Some reasons are found at the end of a compilation. The tag that says so would keep the others from showing in an editor.
#pragma warning disable RS1037
    public static readonly DiagnosticDescriptor Left = new(
        "OBS1000", "A migration leaves the member as it is",
        "'{0}' is left as it is: {1}",
        Rules.Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
#pragma warning restore RS1037

    public static readonly DiagnosticDescriptor HandWritten = new(
        "OBS1001", "A hand-written property can be generated",
        "'{0}' only stores and notifies; let [Notify] generate it",
        Rules.Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Toolkit = new(
        "OBS1002", "An MVVM Toolkit property can move to Observant",
        "'{0}' can move to Observant; replace [ObservableProperty] with [Notify]",
        Rules.Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotifyField = new(
        "OBS1003", "A [Notify] field can be a partial property",
        "Declare '{0}' as a partial property, which other generators can see and nothing can write past",
        Rules.Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
}
