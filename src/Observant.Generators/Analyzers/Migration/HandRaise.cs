using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>A call that seems to raise <c>PropertyChanged</c>.</summary>
internal sealed record HandRaise(SyntaxNode Call, ArgumentListSyntax Arguments)
{
    /// <summary>The property in whose setter it stands, which it may raise without naming it.</summary>
    public string? Setter => HandRaising.SetterAround(Call);

    public IEnumerable<string> Names => ClassText.NamesIn(Arguments);

    /// <summary>It raises the empty name, or one that it has heard elsewhere.</summary>
    public bool MayRaiseAnyName => Names.Contains("PropertyName")
        || Arguments.DescendantNodes().OfType<ArgumentSyntax>().LastOrDefault()?.Expression
            is LiteralExpressionSyntax { Token.Value: null or "" }
            or MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Empty" } && !Stores;

    /// <summary>It stores a value too, as <c>SetProperty</c> does.</summary>
    private bool Stores => Arguments.Arguments.Any(argument => argument.RefKindKeyword.RawKind != 0);

    public static HandRaise? At(SyntaxNode node)
    {
        var (callee, arguments) = node switch
        {
            InvocationExpressionSyntax call => (call.Expression.LastName(), call.ArgumentList),
            ObjectCreationExpressionSyntax creation => (creation.Type.LastName(), creation.ArgumentList),
            ConditionalAccessExpressionSyntax { WhenNotNull: InvocationExpressionSyntax call } access =>
                (access.Expression.LastName(), call.ArgumentList),
            _ => (null, null),
        };
        return arguments is not null && callee is not null && HandRaising.SoundsLikeRaising(callee) ? new(node, arguments) : null;
    }
}
