using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>Finds the names that code which stays as it is raises by itself, and that inference would raise a second time.</summary>
internal static class HandRaisedNames
{
    public static ImmutableHashSet<string> Of(ConvertedClass converted)
    {
        var replaced = converted.Conversions.Select(conversion => conversion.Identifier.Parent).ToImmutableHashSet();
        return [.. from type in converted.Family
                   from part in Lineage.WrittenParts(type)
                   from member in part.Members
                   where member is not BaseTypeDeclarationSyntax && !replaced.Contains(member)
                   from node in member.DescendantNodes()
                   from name in RaisedBy(node, isOwnClass: type.SameAs(converted.Type))
                   select name];
    }

    /// <summary>Whether the class raises the names that it hears from another object.</summary>
    public static bool AreForwardedBy(ConvertedClass converted) =>
        converted.Family.SelectMany(Lineage.WrittenParts).SelectMany(part => part.DescendantNodes())
            .OfType<InvocationExpressionSyntax>().Any(Forwards);

    private static bool Forwards(InvocationExpressionSyntax call) =>
        call.Expression.LastName() is { } callee && (HandRaising.SoundsLikeRaising(callee) || callee == "Invoke")
        && call.ArgumentList.Arguments.LastOrDefault()?.Expression is { } raised
        && (ClassText.NamesIn(raised).Contains("PropertyName")
            || (raised is IdentifierNameSyntax args && call.Ancestors().Any(owner =>
                owner.ChildNodes().OfType<ParameterListSyntax>().FirstOrDefault() is { Parameters: [_, var second] }
                && second.Identifier.ValueText == args.Identifier.ValueText
                && second.Type?.LastName() is null or "PropertyChangedEventArgs" && second.Default is null)));

    private static IEnumerable<string> RaisedBy(SyntaxNode node, bool isOwnClass)
    {
        var (callee, arguments) = node switch
        {
            InvocationExpressionSyntax call => (call.Expression.LastName(), call.ArgumentList),
            ObjectCreationExpressionSyntax creation => (creation.Type.LastName(), creation.ArgumentList),
            ConditionalAccessExpressionSyntax { WhenNotNull: InvocationExpressionSyntax call } access =>
                (access.Expression.LastName(), call.ArgumentList),
            _ => (null, null),
        };
        if (arguments is null || callee is null || !HandRaising.SoundsLikeRaising(callee))
        {
            return [];
        }

        // The parser itself leaves out what a setter of the class raises for other properties.
        return HandRaising.SetterAround(node) is not { } setter ? ClassText.NamesIn(arguments)
            : isOwnClass ? [setter]
            : ClassText.NamesIn(arguments).Append(setter);
    }
}
