using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>The parser's answer to which fields of a class give which properties.</summary>
internal static class GeneratedFields
{
    public static IEnumerable<(IFieldSymbol Field, PropertyModel Property)> Of(
        INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        from property in TypeParser.Parse(type, compilation, cancellation)?.Type?.Properties ?? default
        where property.Storage == Storage.UserField
        from field in type.OriginalDefinition.GetMembers(property.Field!).OfType<IFieldSymbol>()
        select (field, property);

    public static PropertyModel? PropertyOf(IFieldSymbol field, Compilation compilation, CancellationToken cancellation) =>
        TypeParser.Parse(field.ContainingType, compilation, cancellation)?.Type?.Properties
            .FirstOrDefault(property => property.Storage == Storage.UserField && property.Field == field.Name);

    /// <summary>The properties that have no declaration in the user's code, and so are hidden from other generators.</summary>
    public static IEnumerable<(ISymbol Source, string Name)> Undeclared(
        INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        Of(type, compilation, cancellation).Select(pair => ((ISymbol)pair.Field, pair.Property.Name)).Concat(
            from exposure in TypeParser.Parse(type, compilation, cancellation)?.Type?.Exposures ?? default
            from member in type.GetMembers(exposure.Member)
            select (member, exposure.Name));
}
