using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>The types that one file declares and the names that it uses. Each part is found when it is first needed.</summary>
internal sealed class FileOutline(SyntaxTree tree)
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> Outlines = new();

    private TypeDeclarationSyntax[]? _types;
    private HashSet<string>? _mentions;
    private (string From, string To)[]? _links;
    private string[]? _projectWideNames;

    public TypeDeclarationSyntax[] Types => _types ??= [.. tree.Outline().OfType<TypeDeclarationSyntax>()];

    public HashSet<string> Mentions => _mentions ??= [.. NamesIn(tree.GetRoot())];

    /// <summary>
    /// Where one name's meaning rests on another's: a type on its bases, a constant on its value, an alias on its target.
    /// </summary>
    public (string From, string To)[] Links => _links ??= [.. tree.Outline().SelectMany(LinksOf)];

    /// <summary>The names in global using directives and assembly attributes, which bear on every file.</summary>
    public string[] ProjectWideNames => _projectWideNames ??= [.. ProjectWide(tree).SelectMany(NamesIn)];

    public static FileOutline Of(SyntaxTree tree) => Outlines.GetValue(tree, static key => new FileOutline(key));

    public static IEnumerable<SyntaxNode> ProjectWide(SyntaxTree tree) => tree.GetCompilationUnitRoot() is var root
        ? root.Usings.Where(directive => !directive.GlobalKeyword.IsKind(SyntaxKind.None)).Concat<SyntaxNode>(root.AttributeLists)
        : [];

    private static IEnumerable<string> NamesIn(SyntaxNode? node) =>
        node?.DescendantTokens(descendIntoTrivia: true).Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.ValueText) ?? [];

    private static IEnumerable<(string From, string To)> LinksOf(SyntaxNode node)
    {
        static IEnumerable<(string, string)> Link(SyntaxNode? from, SyntaxToken to) =>
            NamesIn(from).Select(name => (name, to.ValueText));
        return node switch
        {
            TypeDeclarationSyntax { BaseList: { } bases } type => Link(bases, type.Identifier),
            EnumDeclarationSyntax values => values.Members.SelectMany(member => Link(member.EqualsValue, values.Identifier)),
            UsingDirectiveSyntax { Alias: { } alias } directive => Link(directive.NamespaceOrType, alias.Name.Identifier),
            FieldDeclarationSyntax field when field.Modifiers.Any(SyntaxKind.ConstKeyword) =>
                field.Declaration.Variables.SelectMany(variable => Link(variable.Initializer, variable.Identifier)),
            _ => [],
        };
    }
}
