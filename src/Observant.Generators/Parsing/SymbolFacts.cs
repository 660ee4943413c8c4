using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Questions about symbols. Types are known by name, so a polyfill or a second copy of one does no harm.</summary>
internal static class SymbolFacts
{
    public const string ComponentModel = "System.ComponentModel";
    public const string Generic = "System.Collections.Generic";

    /// <summary>By path, since the compiler's own order depends on which file was edited last.</summary>
    public static IEnumerable<TypeDeclarationSyntax> Parts(this INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.OrderBy(part => part.SyntaxTree.FilePath, StringComparer.Ordinal)
            .Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();

    /// <summary>The <c>T</c> of a <c>Nullable&lt;T&gt;</c>, and any other type itself.</summary>
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var inner] }
            ? inner
            : type;

    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IMethodSymbol method => method.ReturnType,
        IParameterSymbol parameter => parameter.Type,
        ILocalSymbol local => local.Type,
        _ => null,
    };

    public static bool SameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsIn(this ISymbol symbol, string space)
    {
        int end = space.Length;
        for (var part = symbol.ContainingNamespace; part is { IsGlobalNamespace: false }; part = part.ContainingNamespace)
        {
            int start = end - part.Name.Length;
            if (start < 0 || string.CompareOrdinal(space, start, part.Name, 0, part.Name.Length) != 0
                || (start > 0 && space[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return end == -1;
    }

    public static bool IsUnder(this ISymbol symbol, string outermostNamespace)
    {
        var space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        return space?.Name == outermostNamespace;
    }

    public static bool Is(this ITypeSymbol type, string space, string metadataName) =>
        type.MetadataName == metadataName && type.IsIn(space);

    public static IEnumerable<INamedTypeSymbol> Bases(this ITypeSymbol type)
    {
        for (var next = type.BaseType; next is { SpecialType: not SpecialType.System_Object }; next = next.BaseType)
        {
            yield return next;
        }
    }

    /// <summary>The type itself, its bases and its interfaces; for a type parameter, those of its constraints.</summary>
    public static IEnumerable<INamedTypeSymbol> Supertypes(this ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(Supertypes),
        INamedTypeSymbol named => [named, .. named.Bases(), .. named.AllInterfaces],
        _ => type.AllInterfaces,
    };

    public static INamedTypeSymbol? As(this ITypeSymbol type, string space, string metadataName) =>
        type.Supertypes().FirstOrDefault(supertype => supertype.Is(space, metadataName));

    public static bool Implements(this ITypeSymbol type, string space, string metadataName) =>
        type.As(space, metadataName) is not null;

    public static bool IsNotifying(this ITypeSymbol type) => type.Implements(ComponentModel, "INotifyPropertyChanged");

    public static bool IsObservableCollection(this ITypeSymbol type) =>
        type.Implements("System.Collections.Specialized", "INotifyCollectionChanged");

    /// <summary>Null for a string, and for anything that is not a generic sequence.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
            ? null
            : (type as IArrayTypeSymbol)?.ElementType ?? type.As(Generic, "IEnumerable`1")?.TypeArguments[0];

    /// <summary>The type and every type that is spelled inside it.</summary>
    public static IEnumerable<ITypeSymbol> Components(this ITypeSymbol type)
    {
        IEnumerable<ITypeSymbol> inner = type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol { ContainingType: { } container } named => [container, .. named.TypeArguments],
            INamedTypeSymbol named => named.TypeArguments,
            _ => [],
        };
        return inner.SelectMany(Components).Prepend(type);
    }

    public static bool IsAutoProperty(this IPropertySymbol property) =>
        property is { IsAbstract: false, IsExtern: false, IsPartialDefinition: false }
        && property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } => accessors.All(accessor => !accessor.HasBody()),
            ParameterSyntax => true,
            _ => false,
        };
}
