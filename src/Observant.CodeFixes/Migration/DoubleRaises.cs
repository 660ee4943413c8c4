using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>Finds code that stays and raises a property by hand for a change for which inference would raise it too.</summary>
/// <param name="inferred">What inference alone raises.</param>
/// <param name="removed">The raises that inference replaces.</param>
internal sealed class DoubleRaises(ConvertedClass converted, Triggers inferred, List<SyntaxNode> removed)
{
    private readonly FamilyCode _family = new(converted.Scope, converted.Type);
    private readonly List<HandWrittenConversion> _rewritten = [.. converted.Conversions.OfType<HandWrittenConversion>()];

    /// <summary>Whether the class raises the names that it hears from another object.</summary>
    public static bool AreForwardedBy(ConvertedClass converted) =>
        converted.Family.SelectMany(Lineage.WrittenParts).SelectMany(part => part.DescendantNodes())
            .OfType<InvocationExpressionSyntax>().Any(Forwards);

    public bool IsRaisedByHand(string property) => RaisesOf(property).Any();

    /// <summary>Where the property is raised so, in words. Null if it is not.</summary>
    /// <param name="asked">The setters that raised it anyway, for which nothing is new.</param>
    public string? PlaceOf(string property, IEnumerable<string> asked)
    {
        HashSet<string> triggers = [.. inferred.Of(property).Except(asked)];
        var raise = RaisesOf(property).FirstOrDefault(each => Doubles(each, property, triggers));
        return raise?.Call.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
        {
            null => null,
            MethodDeclarationSyntax method => method.Identifier.Text,
            PropertyDeclarationSyntax other => other.Identifier.Text == property ? "its setter" : NameOfSetter(other),
            ConstructorDeclarationSyntax => "the constructor",
            _ => "this class",
        };
    }

    private static bool Forwards(InvocationExpressionSyntax call) =>
        call.Expression.LastName() is { } callee && (HandRaising.SoundsLikeRaising(callee) || callee == "Invoke")
        && call.ArgumentList.Arguments.LastOrDefault()?.Expression is { } raised
        && (ClassText.NamesIn(raised).Contains("PropertyName")
            || (raised is IdentifierNameSyntax args && call.Ancestors().Any(owner =>
                owner.ChildNodes().OfType<ParameterListSyntax>().FirstOrDefault() is { Parameters: [_, var second] }
                && second.Identifier.ValueText == args.Identifier.ValueText
                && second.Type?.LastName() is null or "PropertyChangedEventArgs" && second.Default is null)));

    private static bool IsHookOrSetter(SyntaxNode home, HashSet<string> triggers) => home switch
    {
        MethodDeclarationSyntax { Identifier.ValueText: var hook } =>
            triggers.Any(name => hook == $"On{name}Changed" || hook == $"On{name}Changing"),
        AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax property } =>
            triggers.Contains(property.Identifier.ValueText),
        _ => false,
    };

    private string NameOfSetter(PropertyDeclarationSyntax property) =>
        _rewritten.Find(conversion => conversion.Declaration == property)?.Method?.Name
        ?? $"the setter of {property.Identifier.Text}";

    private IEnumerable<HandRaise> RaisesOf(string property) =>
        _family.Raises.Where(raise => (raise.Setter == property || raise.Names.Contains(property)) && Stays(raise.Call));

    private bool Stays(SyntaxNode code) =>
        !removed.Exists(gone => gone.Contains(code)) && !_rewritten.Exists(conversion => conversion.Replaces(code));

    private bool Doubles(HandRaise raise, string property, HashSet<string> triggers)
    {
        var home = CodeUsage.HomeOf(raise.Call)!;
        bool isForOtherSetter = raise.Setter is { } setter && setter != property;

        // Code that names a trigger may be a handler of it, and there is no telling what hears a child.
        return (!isForOtherSetter && (inferred.ComeFromElsewhere(property) || MentionsIn(home, triggers).Any()))
            || RunsWithChange(home, triggers, []);
    }

    private IEnumerable<SyntaxNode> MentionsIn(SyntaxNode home, HashSet<string> names) =>
        home.DescendantTokens().Where(token => names.Contains(token.ValueText)).Select(token => token.Parent!).Where(Stays);

    private bool RunsWithChange(SyntaxNode home, HashSet<string> triggers, HashSet<SyntaxNode> seen)
    {
        if (!seen.Add(home))
        {
            return false;
        }

        var calls = home is MethodDeclarationSyntax method ? _family.Uses(method.Identifier.ValueText).Where(Stays) : [];
        return IsHookOrSetter(home, triggers)
            || MentionsIn(home, triggers).OfType<SimpleNameSyntax>().Any(ChangesOrListens)
            || calls.Any(call => RunsWithChange(CodeUsage.HomeOf(call)!, triggers, seen));
    }

    private static bool ChangesOrListens(SimpleNameSyntax mention) =>
        !CodeUsage.IsInConstruction(mention) && (CodeUsage.IsWritten(mention) || !FamilyCode.IsOnThis(mention));
}
