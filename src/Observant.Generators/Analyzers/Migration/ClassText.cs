using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The names that are written in a class, read once for all of its members.</summary>
internal sealed class ClassText
{
    // By declaration, since one run meets the same text in many compilations.
    private static readonly ConditionalWeakTable<TypeDeclarationSyntax, ClassText> Known = new();

    private readonly List<TypeDeclarationSyntax> _parts;
    private readonly Lazy<ILookup<string, IdentifierNameSyntax>> _uses;
    private readonly Lazy<ImmutableArray<HandRaise>> _raises;
    private readonly string _inactiveCode;

    private ClassText(List<TypeDeclarationSyntax> parts)
    {
        _parts = parts;
        _uses = new(() => parts.SelectMany(part => part.DescendantNodes(descendIntoTrivia: true))
            .OfType<IdentifierNameSyntax>().ToLookup(name => name.Identifier.ValueText));
        _raises = new(() => [.. parts.SelectMany(part => part.DescendantNodes()).Select(HandRaise.At).OfType<HandRaise>()]);
        var attributes =
            parts.SelectMany(part => part.DescendantNodes(node => node is MemberDeclarationSyntax or AttributeListSyntax));
        AttributesNaming = (from attribute in attributes.OfType<AttributeSyntax>()
                            from argument in attribute.ArgumentList?.Arguments ?? []
                            from name in NamesIn(argument)
                            select (name, attribute)).ToLookup(pair => pair.name, pair => pair.attribute);
        Members = parts.SelectMany(part => part.Members).ToLookup(NameOf);

        var trivia = parts.SelectMany(part => part.DescendantTrivia(node => node.ContainsDirectives)).ToList();
        HasConditionalCode = trivia.Exists(each => each.IsKind(SyntaxKind.IfDirectiveTrivia));
        _inactiveCode = string.Concat(trivia.Where(each => each.IsKind(SyntaxKind.DisabledTextTrivia)));
    }

    public ILookup<string, IdentifierNameSyntax> Uses => _uses.Value;

    public ILookup<string, AttributeSyntax> AttributesNaming { get; }

    /// <summary>The methods and properties.</summary>
    public ILookup<string?, MemberDeclarationSyntax> Members { get; }

    public ImmutableArray<HandRaise> Raises => _raises.Value;

    /// <summary>Whether another configuration may compile other code.</summary>
    public bool HasConditionalCode { get; }

    public static ClassText Of(INamedTypeSymbol type)
    {
        var parts = Lineage.WrittenParts(type).ToList();
        var known = parts.Count > 0 ? Known.GetValue(parts[0], _ => new ClassText(parts)) : null;
        return known?._parts.SequenceEqual(parts) == true ? known : new ClassText(parts);
    }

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

    private static string? NameOf(MemberDeclarationSyntax member) =>
        (member as MethodDeclarationSyntax)?.Identifier.ValueText ?? (member as PropertyDeclarationSyntax)?.Identifier.ValueText;
}
