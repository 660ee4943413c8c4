using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>A type's base classes and the parts in which they are written.</summary>
internal static class Lineage
{
    /// <summary>The type, then its bases.</summary>
    public static IEnumerable<ITypeSymbol> Of(ITypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    public static IPropertySymbol? PropertyNamed(ITypeSymbol type, string name) =>
        Of(type).SelectMany(level => level.GetMembers(name)).OfType<IPropertySymbol>().FirstOrDefault();

    /// <summary>The declarations that a person wrote.</summary>
    public static IEnumerable<TypeDeclarationSyntax> WrittenParts(ITypeSymbol type) =>
        type.DeclaringSyntaxReferences.Where(part => !part.SyntaxTree.IsGenerated())
            .Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();
}
