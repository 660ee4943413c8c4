using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>
/// One attribute, read from its syntax. <c>AttributeData</c> would lose <c>nameof(X)</c> where X is yet to be
/// generated, and binding it for every member is most of what other generators spend their time on.
/// </summary>
internal sealed class AttributeUse(Mark mark, AttributeSyntax syntax, SemanticModel model)
{
    public Mark Mark => mark;

    public AttributeSyntax Syntax => syntax;

    public bool IsObservant => mark < Mark.ObservableProperty;

    public IEnumerable<AttributeArgumentSyntax> Options =>
        syntax.ArgumentList?.Arguments.Where(argument => argument.NameEquals is not null) ?? [];

    public ExpressionSyntax? Option(string name) =>
        syntax.ArgumentList is null
            ? null
            : Options.FirstOrDefault(option => option.NameEquals!.Name.Identifier.ValueText == name)?.Expression;

    public object? Constant(string option) => Option(option) is { } value ? model.GetConstantValue(value).Value : null;

    public string? Text(string option) => Option(option) is { } value ? TextOf(value) : null;

    public ITypeSymbol? Type(string option) =>
        Option(option) is TypeOfExpressionSyntax value ? model.GetTypeInfo(value.Type).Type : null;

    /// <summary>The positional string arguments, whether they are given one by one or as an array.</summary>
    public IEnumerable<(string Text, ExpressionSyntax Syntax)> Texts()
    {
        var values = (syntax.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null) ?? [])
            .SelectMany(argument => argument.Expression switch
        {
            ArrayCreationExpressionSyntax { Initializer: { } items } => items.Expressions,
            ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
            CollectionExpressionSyntax items => items.Elements.OfType<ExpressionElementSyntax>().Select(item => item.Expression),
            var single => [single],
        });
        foreach (var value in values)
        {
            if (TextOf(value) is { } text)
            {
                yield return (text, value);
            }
        }
    }

    /// <summary>The name that a <c>nameof</c> gives, whether or not its operand exists yet.</summary>
    public static string? NameOf(SyntaxNode node) =>
        node is InvocationExpressionSyntax
        {
            Expression: IdentifierNameSyntax { Identifier.Text: "nameof" },
            ArgumentList.Arguments: [var operand]
        }
            ? operand.Expression.LastName()
            : null;

    private string? TextOf(ExpressionSyntax value) => NameOf(value) ?? value switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value as string,
        ParenthesizedExpressionSyntax inner => TextOf(inner.Expression),
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => TextOf(sum.Left) + TextOf(sum.Right),
        InterpolatedStringExpressionSyntax parts => string.Concat(parts.Contents.Select(part =>
            part is InterpolationSyntax hole
                ? TextOf(hole.Expression)
                : ((InterpolatedStringTextSyntax)part).TextToken.ValueText)),
        _ => model.GetConstantValue(value).Value as string,
    };
}
