using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Parsing;

internal static class Visibility
{
    /// <summary>The keywords with which a member of this class overrides or matches another.</summary>
    public static string Keywords(ISymbol member, DeclaredClass from) =>
        member.DeclaredAccessibility == Accessibility.ProtectedOrInternal
            && !member.ContainingAssembly.GivesAccessTo(from.Context.Compilation.Assembly)
            ? "protected"
            : SyntaxFacts.GetText(member.DeclaredAccessibility);

    /// <summary>Whether a type can be seen wherever a public member of the owner can.</summary>
    public static bool Allows(ITypeSymbol type, INamedTypeSymbol owner) =>
        type.SpecialType != SpecialType.None
        || type.Components().OfType<INamedTypeSymbol>().All(part =>
            part.TypeKind == TypeKind.Error || part.DeclaredAccessibility is Accessibility.Public or Accessibility.NotApplicable
                || IsAsNarrow(owner, part));

    private static bool IsAsNarrow(INamedTypeSymbol owner, INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? level = owner; level is not null; level = level.ContainingType)
        {
            var access = level.DeclaredAccessibility;
            bool staysInAssembly = access is Accessibility.Internal or Accessibility.Private
                or Accessibility.ProtectedAndInternal;
            if ((staysInAssembly && type.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal)
                || ((access == Accessibility.Private || access == type.DeclaredAccessibility)
                    && IsWithin(level.ContainingType, type.ContainingType)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsWithin(INamedTypeSymbol? inner, INamedTypeSymbol? outer) =>
        inner is not null && outer is not null
        && (inner.Supertypes().Any(type => type.OriginalDefinition.SameAs(outer.OriginalDefinition))
            || IsWithin(inner.ContainingType, outer));
}
