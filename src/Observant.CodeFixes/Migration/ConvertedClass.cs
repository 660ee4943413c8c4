using Microsoft.CodeAnalysis;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>A class as one project compiles it, with the members that are to be converted.</summary>
internal sealed record ConvertedClass(
    ProjectId Project, MigrationScope Scope, INamedTypeSymbol Type, List<MemberConversion> Conversions)
{
    /// <summary>The class as its author left it. That is an earlier state where the same run has already edited it.</summary>
    public (MigrationScope Scope, INamedTypeSymbol Type) Untouched { get; set; } = (Scope, Type);

    /// <summary>The classes whose code can run on the same object: this one, its bases, and those that derive from it.</summary>
    public IEnumerable<ITypeSymbol> Family => Lineage.Of(Type).Concat(Scope.Index.DerivedFrom(Type));

    public IPropertySymbol? PropertyNamed(string name) => Lineage.PropertyNamed(Type, name);

    /// <summary>The same class in a later state of its project.</summary>
    public INamedTypeSymbol? In(Compilation compilation) =>
        DocumentationCommentId.GetSymbolsForDeclarationId(Type.GetDocumentationCommentId()!, compilation)
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(type => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly));
}
