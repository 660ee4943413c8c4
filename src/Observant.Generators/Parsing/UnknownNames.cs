using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Reports a name in an attribute that no member has, with the one that was probably meant.</summary>
internal static class UnknownNames
{
    /// <param name="members">The class's own future members.</param>
    public static Problem In(
        DeclaredClass shape, FutureMembers members, string attribute, string name, SyntaxNode where, bool includesMethods = false)
    {
        bool IsCandidate(ISymbol member) =>
            member is IPropertySymbol || (includesMethods && member is IMethodSymbol { MethodKind: MethodKind.Ordinary });

        var levels = shape.Bases.Select(level => (level.Type, Future: level.Shape?.Future ?? FutureMembers.None))
            .Prepend((Type: shape.Symbol, Future: members));
        string? nearest = Spelling.Nearest(name, levels.SelectMany(level =>
            level.Type.GetMembers().Where(IsCandidate).Select(member => member.Name)
                .Concat(level.Future.Select(future => future.Name))));
        var problem = Rules.UnknownName.At(where.GetLocation(), attribute, name, shape.Symbol.Name, Spelling.Advice(nearest));
        return problem with { Suggestion = nearest };
    }
}
