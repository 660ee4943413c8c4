using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Ways of loading and storing that lose an edit or a value.</summary>
internal static class LoadingRules
{
    public static readonly DiagnosticDescriptor AwaitInLoad = new(
        "OBS0055", "A load scope is open across an await",
        "What is edited during this await would become original; await the data first, and then call BeginLoad()",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LazyLoadIsEdit = new(
        "OBS0056", "Lazy loading would count as an edit",
        "Rows that EF Core lazily loads into '{0}' count as added, so a reject and a save would delete them; "
            + "add the package Observant.EntityFrameworkCore, and call UseObservant()",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HiddenFromMemoryPack = new(
        "OBS0057", "MemoryPack cannot see the property",
        "'{0}' will not be serialized, because MemoryPack cannot see a property that is generated from a field; "
            + "declare the property, or put [MemoryPackInclude] or [MemoryPackIgnore] on the field",
        Rules.Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
