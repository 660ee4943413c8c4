using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>Tells a string by which reflection may find a field from one that is only spelled as the field is.</summary>
internal sealed class ReflectedNames
{
    private readonly ILookup<string, SyntaxToken> _literals;
    private readonly HashSet<string> _usedInReflection;
    private readonly HashSet<string> _reflectingMethods;

    /// <param name="tokens">All that <see cref="Concerns"/> picks.</param>
    public ReflectedNames(IEnumerable<SyntaxToken> tokens)
    {
        var byKind = tokens.ToLookup(token => token.IsKind(SyntaxKind.StringLiteralToken));
        var reflecting = byKind[false].Select(MemberAround).OfType<MemberDeclarationSyntax>().Distinct().ToList();
        _literals = byKind[true].ToLookup(token => token.ValueText);
        _usedInReflection = [.. reflecting.SelectMany(member => member.DescendantTokens()).Select(token => token.ValueText)];
        _reflectingMethods = [.. from method in reflecting.OfType<MethodDeclarationSyntax>()
                                 where method.ParameterList.DescendantTokens().Any(token => token.Text is "string" or "String")
                                 select method.Identifier.ValueText];
    }

    public static bool Concerns(SyntaxToken token) => token.IsKind(SyntaxKind.StringLiteralToken)
        ? SyntaxFacts.IsValidIdentifier(token.ValueText)
        : IsReflection(token.ValueText);

    /// <param name="owners">The names of the classes that have the field.</param>
    public SyntaxNode? Find(string field, IEnumerable<string> owners) =>
        _literals[field].FirstOrDefault(literal => !AsksAnotherType(literal, owners) && ReachesReflection(literal)).Parent;

    private static bool IsReflection(string name) => name is "GetField" or "GetFields" or "GetRuntimeField" or "GetDeclaredField"
        or "BindingFlags" or "FieldInfo" or "UnsafeAccessor" or "HasField" or "BackingField" or "PropertyOrField"
        or "PrivateObject" or "AccessTools";

    private static MemberDeclarationSyntax? MemberAround(SyntaxToken token) =>
        token.Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();

    private static ExpressionSyntax? CalleeOf(SyntaxToken argument) =>
        (argument.Parent?.Parent?.Parent?.Parent as InvocationExpressionSyntax)?.Expression;

    private static bool AsksAnotherType(SyntaxToken literal, IEnumerable<string> owners) =>
        CalleeOf(literal) is MemberAccessExpressionSyntax { Expression: TypeOfExpressionSyntax asked }
        && asked.Type.LastName() is { } name && !owners.Contains(name)
        && !literal.Parent!.Ancestors().SelectMany(node => node.ChildNodes()).Any(node => node is TypeParameterListSyntax);

    private bool ReachesReflection(SyntaxToken literal)
    {
        // A library's helper can be known only by its name.
        if (CalleeOf(literal)?.LastName() is { } callee && (callee.Contains("Field") || callee.Contains("Private")))
        {
            return true;
        }

        var member = MemberAround(literal);
        if (member is not FieldDeclarationSyntax { Declaration.Variables: [var constant, ..] })
        {
            return Reflects(member);
        }

        string name = constant.Identifier.ValueText;
        return Reflects(member) || _usedInReflection.Contains(name)
            || member.Parent!.DescendantTokens().Any(use => use.ValueText == name && Reflects(MemberAround(use)));
    }

    private bool Reflects(SyntaxNode? member) => member is not null
        && member.DescendantTokens().Any(token => IsReflection(token.ValueText) || _reflectingMethods.Contains(token.ValueText));
}
