using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The names that are written in a class, read once for all of its members.</summary>
internal sealed class ClassText
{
    private readonly string _inactiveCode;

    public ClassText(INamedTypeSymbol type)
    {
        var parts = Lineage.WrittenParts(type).ToList();
        var nodes = parts.SelectMany(part => part.DescendantNodes(descendIntoTrivia: true)).ToList();
        Uses = nodes.OfType<IdentifierNameSyntax>().ToLookup(name => name.Identifier.ValueText);
        AttributesNaming = (from attribute in nodes.OfType<AttributeSyntax>()
                            from argument in attribute.ArgumentList?.Arguments ?? []
                            from name in NamesIn(argument)
                            select (name, attribute)).ToLookup(pair => pair.name, pair => pair.attribute);
        Members = parts.SelectMany(part => part.Members).ToLookup(member =>
            (member as MethodDeclarationSyntax)?.Identifier.ValueText ?? (member as PropertyDeclarationSyntax)?.Identifier.ValueText);
        Raises = [.. nodes.Select(HandRaise.At).OfType<HandRaise>()];
        HasConditionalCode = nodes.Exists(node => node is IfDirectiveTriviaSyntax);
        _inactiveCode = string.Concat(
            parts.Where(part => part.ContainsDirectives).SelectMany(part => part.DescendantTrivia())
                .Where(t => t.IsKind(SyntaxKind.DisabledTextTrivia)));
    }

    public ILookup<string, IdentifierNameSyntax> Uses { get; }

    public ILookup<string, AttributeSyntax> AttributesNaming { get; }

    /// <summary>The methods and properties.</summary>
    public ILookup<string?, MemberDeclarationSyntax> Members { get; }

    public ImmutableArray<HandRaise> Raises { get; }

    /// <summary>Whether another configuration may compile other code.</summary>
    public bool HasConditionalCode { get; }

    /// <summary>An attribute's name as it is written, without its namespace and suffix.</summary>
    public static string NameOf(AttributeSyntax attribute) =>
        attribute.Name.GetLastToken().ValueText is var name && name.EndsWith("Attribute", StringComparison.Ordinal)
            ? name.Substring(0, name.Length - "Attribute".Length)
            : name;

    /// <summary>The members that an argument could name: by <c>nameof</c>, a string, a constant or a lambda.</summary>
    public static IEnumerable<string> NamesIn(SyntaxNode argument) => argument.DescendantTokens()
        .Where(token => token.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.StringLiteralToken)
        .Select(token => token.ValueText);

    public bool InactiveCodeMentions(string name) => _inactiveCode.Contains(name);

    public bool InactiveCodeMayWrite(string field) => InactiveCodeMentions(field) && Regex.IsMatch(
        _inactiveCode, $@"(\b(ref|out)\s+|\+\+|--)(this\.)?{field}\b|\b{field}\s*([-+*/%&|^?]*=(?![=>])|\+\+|--)");
}
