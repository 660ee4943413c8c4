using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Respells a field's attributes for its generated property. Only names are qualified; everything else stays as the
/// user wrote it, so each argument keeps its exact type and value.
/// </summary>
internal sealed class ForwardedAttributes(DeclaredClass shape, FindingsBuilder found, MarkedMember member) : CSharpSyntaxRewriter
{
    // What was found in the arguments of the attribute that is being respelled.
    private string? _mistake;
    private bool _hasUnknownName;

    /// <param name="target"><c>property</c>, <c>get</c> or <c>set</c>.</param>
    public IEnumerable<string> For(string target)
    {
        var kind = target == "property" ? AttributeTargets.Property : AttributeTargets.Method;
        var all = Find(target).ToList();
        foreach (var each in all)
        {
            var (attribute, type, isAimed) = each;
            var first = all.Where(other => type is not null && type.OriginalDefinition.SameAs(other.Type?.OriginalDefinition))
                .OrderBy(other => !other.IsAimed).FirstOrDefault().Syntax ?? attribute;
            bool isRepeated = first != attribute && !ForwardingRules.UsageOf(type!).AllowsMultiple;

            // One that goes by itself gives way to one that is aimed, and stays behind if it is only for fields.
            if (!isAimed && (isRepeated || (ForwardingRules.UsageOf(type!).Targets & kind) == 0))
            {
                continue;
            }

            (_mistake, _hasUnknownName) =
                (isRepeated ? "it is given twice" : ForwardingRules.WhyNot(attribute, type, kind), false);
            string? text = _mistake is null ? Spell(attribute, type) : null;
            if ((_mistake ?? (isAimed && !_hasUnknownName ? ForwardingRules.WhyNotCalled(attribute, member.Model) : null))
                is { } reason)
            {
                found.Refuse(Rules.UnsupportedMember, attribute.GetLocation(), member.Name,
                    $"[{attribute.Name}] cannot be forwarded, because {reason}");
            }
            else
            {
                yield return text!;
            }
        }
    }

    public IEnumerable<INamedTypeSymbol?> TypesFor(string target) => Find(target).Select(each => each.Type);

    public override SyntaxNode? VisitAttributeArgument(AttributeArgumentSyntax node) =>
        node.WithExpression((ExpressionSyntax)Visit(node.Expression));

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node)
    {
        string? name = AttributeUse.NameOf(node);
        _mistake ??= name is null ? $"'{node}' is not a constant" : null;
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

    public static bool GoesByItself(INamedTypeSymbol? type) =>
        type is not null && (type.Is("System", "ObsoleteAttribute") || type.Supertypes().Any(part =>
            part.IsIn("System.ComponentModel.DataAnnotations") || part.IsIn("System.ComponentModel.DataAnnotations.Schema")));

    private static LiteralExpressionSyntax Literal(string text) =>
        SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(text));

    private static string TextOf(InterpolatedStringExpressionSyntax whole, InterpolatedStringTextSyntax part) =>
        whole.StringStartToken.Text.EndsWith("\"\"\"", StringComparison.Ordinal)
            || whole.StringStartToken.IsKind(SyntaxKind.InterpolatedMultiLineRawStringStartToken)
            ? part.TextToken.ValueText
            : part.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}");

    private IEnumerable<(AttributeSyntax Syntax, INamedTypeSymbol? Type, bool IsAimed)> Find(string target) =>
        from list in member.Syntax.AttributeLists
        let isCode = member.Has(Mark.LiveView) || member.Has(Mark.Command)
        let aimedAt = list.Target?.Identifier.ValueText
        where aimedAt is null ? target == "property" && !isCode : aimedAt == target && (isCode || member.Symbol is IFieldSymbol)
        from attribute in list.Attributes
        where !attribute.ContainsDiagnostics && !member.Attributes.Any(use => use.Syntax == attribute)
        let type = AttributeTypes.Resolve(attribute, member.Model)
        where aimedAt is not null || GoesByItself(type)
        select (attribute, type, aimedAt is not null);

    private string Spell(AttributeSyntax attribute, INamedTypeSymbol? type)
    {
        string name = type is null
            ? TypeText.OneLine(AsWritten(attribute.Name))
            : shape.Text.Of(type, attribute.Name, isSpelledThere: true);
        return $"[{name}{(attribute.ArgumentList is { } arguments ? TypeText.OneLine(Visit(arguments)) : "")}]";
    }

    private SyntaxNode Qualify(ExpressionSyntax name)
    {
        var symbol = member.Model.GetSymbolInfo(name).Symbol;
        _mistake ??= ForwardingRules.WhyNot(name, symbol, member.Model);
        return symbol switch
        {
            ITypeSymbol type when type.TypeKind != TypeKind.Error =>
                SyntaxFactory.ParseTypeName(shape.Text.Of(type, name, isSpelledThere: true)),
            IFieldSymbol constant when shape.Text.CanQualify(constant.ContainingType) =>
                SyntaxFactory.ParseExpression(
                    $"{shape.Text.Of(constant.ContainingType, name)}.{CSharpText.Identifier(constant.Name)}"),
            _ => AsWritten(name),
        };
    }

    private SyntaxNode AsWritten(SyntaxNode name)
    {
        _hasUnknownName = true;
        shape.Text.CarryUsingsOf(name);
        return name;
    }
}
