using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Mistakes in code that uses generated members, which the generator itself does not read.</summary>
internal static class UsageRules
{
    public static readonly DiagnosticDescriptor WritePastSetter = new(
        "OBS0030", "A backing field is written past its setter",
        "Writing '{0}' notifies nobody; set the property '{1}' instead",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NameNotTracked = new(
        "OBS0031", "The name is not that of a tracked property",
        "'{0}' is not a tracked property of '{1}', so {2} will throw; {3}",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HiddenFromJson = new(
        "OBS0032", "The JSON generator cannot see the property",
        "'{0}' will be left out of the JSON, because '{1}' cannot see a property that is generated from a field; declare the "
        + "property, or add [property: JsonIgnore]",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HiddenFromWinUI = new(
        "OBS0033", "WinUI's AOT support cannot see the property",
        "A binding to '{0}' can fail under Native AOT, because WinUI cannot see a property that is generated from a field; "
        + "declare the property",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RuntimeTypeExcluded = new(
        "OBS0035", "The code uses Observant's run time, which is excluded",
        "'{0}' needs Observant.dll at run time, and this project excludes it; remove ExcludeAssets=\"runtime\", or do without it",
        Rules.Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HiddenFromValidator = new(
        "OBS0036", "The MVVM Toolkit's validation cannot see the property",
        "ValidateAllProperties() will skip '{0}', because the MVVM Toolkit cannot see a property that is generated from a "
        + "field; declare the property",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ViewNotKept = new(
        "OBS0037", "Nothing keeps the live view alive",
        "Nothing keeps this view, so its events stop at the next garbage collection; store it in a field",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor SkippedByToolkit = new(
        "OBS0038", "The MVVM Toolkit's class-level attribute skips the property",
        "[{0}] does not apply to '{1}', which Observant generates; call {2} from On{1}Changed, or use [ObservableProperty]",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
