using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Respells one attribute for a class's generated file. Only names are qualified; everything else stays as the user wrote it,
/// so each argument keeps its exact type and value.
/// </summary>
internal sealed class AttributeArguments(DeclaredClass shape, SemanticModel model) : CSharpSyntaxRewriter
{
    /// <summary>Why what has been respelled would not compile.</summary>
    public string? Mistake { get; private set; }

    public bool HasUnknownName { get; private set; }

    public string NameOf(AttributeSyntax attribute, INamedTypeSymbol? type) => type is null
        ? TypeText.OneLine(AsWritten(attribute.Name))
        : shape.Text.Of(type, attribute.Name, isSpelledThere: true);

    public string Spell(SyntaxNode arguments) => TypeText.OneLine(Visit(arguments));

    public override SyntaxNode? VisitAttributeArgument(AttributeArgumentSyntax node) =>
        node.WithExpression((ExpressionSyntax)Visit(node.Expression));

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node)
    {
        string? name = AttributeUse.NameOf(node);
        Mistake ??= name is null ? $"'{node}' is not a constant" : null;
        return Literal(name ?? "");
    }

    // A raw or verbatim string may span lines, and the writer would indent them.
    public override SyntaxNode? VisitLiteralExpression(LiteralExpressionSyntax node) =>
        node.Token.Value is string text ? Literal(text) : node;

    public override SyntaxNode? VisitInterpolatedStringExpression(InterpolatedStringExpressionSyntax node) =>
        SyntaxFactory.ParenthesizedExpression(
        node.Contents.Select(part => part is InterpolationSyntax hole
                ? SyntaxFactory.ParenthesizedExpression((ExpressionSyntax)Visit(hole.Expression))
                : (ExpressionSyntax)Literal(TextOf(node, (InterpolatedStringTextSyntax)part)))
            .Aggregate((ExpressionSyntax)Literal(""), (sum, part) =>
                SyntaxFactory.BinaryExpression(SyntaxKind.AddExpression, sum, part)));

    public override SyntaxNode? VisitMemberAccessExpression(MemberAccessExpressionSyntax node) => Qualify(node);

    public override SyntaxNode? VisitIdentifierName(IdentifierNameSyntax node) => Qualify(node);

    public override SyntaxNode? VisitGenericName(GenericNameSyntax node) => Qualify(node);

    public override SyntaxNode? VisitQualifiedName(QualifiedNameSyntax node) => Qualify(node);

    public override SyntaxNode? VisitAliasQualifiedName(AliasQualifiedNameSyntax node) => Qualify(node);

    private static LiteralExpressionSyntax Literal(string text) =>
        SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(text));

    private static string TextOf(InterpolatedStringExpressionSyntax whole, InterpolatedStringTextSyntax part) =>
        whole.StringStartToken.Text.EndsWith("\"\"\"", StringComparison.Ordinal)
            || whole.StringStartToken.IsKind(SyntaxKind.InterpolatedMultiLineRawStringStartToken)
            ? part.TextToken.ValueText
            : part.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}");

    private SyntaxNode Qualify(ExpressionSyntax name)
    {
        var symbol = model.GetSymbolInfo(name).Symbol;
        Mistake ??= ForwardingRules.WhyNot(name, symbol, model);
        return symbol switch
        {
            ITypeSymbol type when type.TypeKind != TypeKind.Error =>
                SyntaxFactory.ParseTypeName(shape.Text.Of(type, name, isSpelledThere: true)),
            IFieldSymbol { IsConst: true } constant when !shape.CanReach(constant) =>
                SyntaxFactory.ParseExpression(ConstantText.Of(constant.ConstantValue, constant.Type)),
            IFieldSymbol constant when shape.Text.CanQualify(constant.ContainingType) =>
                SyntaxFactory.ParseExpression(
                    $"{shape.Text.Of(constant.ContainingType, name)}.{CSharpText.Identifier(constant.Name)}"),
            _ => AsWritten(name),
        };
    }

    private SyntaxNode AsWritten(SyntaxNode name)
    {
        HasUnknownName = true;
        shape.Text.CarryUsingsOf(name);
        return name;
    }
}
