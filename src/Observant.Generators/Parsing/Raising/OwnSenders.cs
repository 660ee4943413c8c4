using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>
/// Finds the classes whose <c>PropertyChanged</c> only generated code declares and invokes. They always raise as themselves.
/// </summary>
internal static class OwnSenders
{
    private const string Event = "PropertyChanged";

    public static bool Includes(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Class, IsAbstract: false } named
        && named.IsNotifying()
        && named.Bases().Prepend(named).All(LeavesEventAlone);

    public static bool NamesEvent(SyntaxNode code) => code.DescendantTokens().Any(token => token.ValueText == Event);

    private static bool LeavesEventAlone(INamedTypeSymbol level)
    {
        if (level.DeclaringSyntaxReferences.IsEmpty)
        {
            return !level.IsNotifying() || level.IsUnder("CommunityToolkit");
        }

        var written = level.Parts().Where(part => !ParseContext.IsOutput(part.SyntaxTree));
        return !written.Any(NamesEvent);
    }
}
