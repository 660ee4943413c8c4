using Microsoft.CodeAnalysis;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>A class as one project compiles it, with the members that are to be converted.</summary>
internal sealed record ConvertedClass(
    ProjectId Project, MigrationScope Scope, INamedTypeSymbol Type, List<MemberConversion> Conversions)
{
    /// <summary>The same class in a later state of its project.</summary>
    public INamedTypeSymbol? In(Compilation compilation) =>
        DocumentationCommentId.GetSymbolsForDeclarationId(Type.GetDocumentationCommentId()!, compilation)
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(type => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly));
}
