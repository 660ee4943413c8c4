using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>
/// Resolves a getter such as <c>Width * Height</c> without binding it. It declares nothing, so each name in it can only
/// be the class's member of that name. Binding is dear: to start on a getter, the compiler searches all of its class.
/// </summary>
internal static class PlainFormula
{
    /// <summary>
    /// The members that the getter reads, or null if it is more than operators over the class's own plain values.
    /// </summary>
    public static List<(ISymbol Member, SyntaxNode Where)>? Operands(SyntaxNode body, INamedTypeSymbol self)
    {
        if (body is not ArrowExpressionClauseSyntax { Parent: PropertyDeclarationSyntax })
        {
            return null;
        }

        List<(ISymbol, SyntaxNode)> operands = [];
        foreach (var node in body.DescendantNodes())
        {
            if (node is IdentifierNameSyntax name && self.GetMembers(name.Identifier.ValueText) is [var member]
                && IsOperand(member, self))
            {
                operands.Add((member, name));
            }
            else if (!IsOperator(node))
            {
                return null;
            }
        }

        return operands;
    }

    /// <summary>Whether a member is one of the class's own plain values, whose read needs no binding.</summary>
    public static bool IsOperand(ISymbol member, INamedTypeSymbol self) =>
        member is (IPropertySymbol or IFieldSymbol) and { IsStatic: false }
        && member.ContainingType.SameAs(self) && IsPlainValue(member.ValueType()!);

    // The operators and ToString of any other type are code of the user's.
    private static bool IsPlainValue(ITypeSymbol type) =>
        Flow.IsPlain(type) || (Platform.Owns(type) && !Flow.MayHoldObjects(type));

    private static bool IsOperator(SyntaxNode node) =>
        node is LiteralExpressionSyntax or ParenthesizedExpressionSyntax or ConditionalExpressionSyntax
            or PrefixUnaryExpressionSyntax
            or InterpolatedStringExpressionSyntax or InterpolatedStringContentSyntax or InterpolationFormatClauseSyntax
        || (node is BinaryExpressionSyntax && node.Kind() is not (SyntaxKind.IsExpression or SyntaxKind.AsExpression));
}
