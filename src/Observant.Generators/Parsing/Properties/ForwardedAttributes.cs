using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Respells a field's attributes for its generated property. Only names are qualified; everything else stays as the
/// user wrote it, so each argument keeps its exact type and value.
/// </summary>
internal sealed class ForwardedAttributes(ClassShape shape, MarkedMember member) : CSharpSyntaxRewriter
{
    /// <param name="target"><c>property</c>, <c>get</c> or <c>set</c>.</param>
    public IEnumerable<string> For(string target)
    {
        foreach (var list in member.Syntax.AttributeLists)
        {
            string? aimedAt = list.Target?.Identifier.ValueText;
            foreach (var attribute in list.Attributes)
            {
                bool applies = aimedAt is null ? target == "property" : aimedAt == target && member.Symbol is IFieldSymbol;
                if (applies && !attribute.ContainsDiagnostics && !member.Attributes.Any(use => use.Syntax == attribute)
                    && AttributeTypes.Resolve(attribute, member.Model) is var type && (aimedAt is not null || GoesByItself(type)))
                {
                    yield return Spell(attribute, type);
                }
            }
        }
    }

    public override SyntaxNode? VisitAttributeArgument(AttributeArgumentSyntax node) => node.WithExpression((ExpressionSyntax)Visit(node.Expression));

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node) => AttributeUse.NameOf(node) is { } name ? Literal(name) : node;

    // A raw or verbatim string may span lines, and the writer would indent them.
    public override SyntaxNode? VisitLiteralExpression(LiteralExpressionSyntax node) => node.Token.Value is string text ? Literal(text) : node;

    public override SyntaxNode? VisitInterpolatedStringExpression(InterpolatedStringExpressionSyntax node) => SyntaxFactory.ParenthesizedExpression(
        node.Contents.Select(part => part is InterpolationSyntax hole
                ? SyntaxFactory.ParenthesizedExpression((ExpressionSyntax)Visit(hole.Expression))
                : (ExpressionSyntax)Literal(TextOf(node, (InterpolatedStringTextSyntax)part)))
            .Aggregate((ExpressionSyntax)Literal(""), (sum, part) => SyntaxFactory.BinaryExpression(SyntaxKind.AddExpression, sum, part)));

    public override SyntaxNode? VisitMemberAccessExpression(MemberAccessExpressionSyntax node) => Qualify(node);

    public override SyntaxNode? VisitIdentifierName(IdentifierNameSyntax node) => Qualify(node);

    public override SyntaxNode? VisitGenericName(GenericNameSyntax node) => Qualify(node);

    public override SyntaxNode? VisitQualifiedName(QualifiedNameSyntax node) => Qualify(node);

    public override SyntaxNode? VisitAliasQualifiedName(AliasQualifiedNameSyntax node) => Qualify(node);

    public static bool GoesByItself(INamedTypeSymbol? type) =>
        type is not null && (type.Is("System", "ObsoleteAttribute") || type.Supertypes().Any(part =>
            part.IsIn("System.ComponentModel.DataAnnotations") || part.IsIn("System.ComponentModel.DataAnnotations.Schema")));

    private static LiteralExpressionSyntax Literal(string text) =>
        SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(text));

    private static string TextOf(InterpolatedStringExpressionSyntax whole, InterpolatedStringTextSyntax part) =>
        whole.StringStartToken.Text.EndsWith("\"\"\"", StringComparison.Ordinal) || whole.StringStartToken.IsKind(SyntaxKind.InterpolatedMultiLineRawStringStartToken)
            ? part.TextToken.ValueText
            : part.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}");

    private string Spell(AttributeSyntax attribute, INamedTypeSymbol? type)
    {
        string name = type is null ? TypeText.OneLine(AsWritten(attribute.Name)) : shape.Text.Of(type, attribute.Name);
        return $"[{name}{(attribute.ArgumentList is { } arguments ? TypeText.OneLine(Visit(arguments)) : "")}]";
    }

    private SyntaxNode Qualify(ExpressionSyntax name) => member.Model.GetSymbolInfo(name).Symbol switch
    {
        ITypeSymbol type when type.TypeKind != TypeKind.Error => SyntaxFactory.ParseTypeName(shape.Text.Of(type, name, isSpelledThere: true)),
        IFieldSymbol constant => SyntaxFactory.ParseExpression($"{TypeText.Bare(constant.ContainingType)}.{CSharpText.Identifier(constant.Name)}"),
        _ => AsWritten(name),
    };

    private SyntaxNode AsWritten(SyntaxNode name)
    {
        shape.Text.CarryUsingsOf(name);
        return name;
    }
}
