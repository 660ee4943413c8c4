using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>
/// The code that can run on one object: that of a class, of its bases and of the classes that derive from it. It goes by
/// spelling, so it finds too much rather than too little.
/// </summary>
internal sealed class FamilyCode(MigrationScope scope, INamedTypeSymbol type)
{
    private readonly List<ClassText> _texts =
        [.. Lineage.Of(type).OfType<INamedTypeSymbol>().Concat(scope.Index.DerivedFrom(type)).Select(scope.TextOf)];

    public IEnumerable<HandRaise> Raises => _texts.SelectMany(text => text.Raises);

    /// <summary>Whether a name is used on the object itself, and not only quoted by <c>nameof</c>.</summary>
    public static bool IsOnThis(SimpleNameSyntax name)
    {
        var whole = CodeUsage.WholeOf(name);
        return whole is SimpleNameSyntax { Parent: not MemberBindingExpressionSyntax }
                or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax }
            && !(whole.Parent?.Parent?.Parent is { } call && AttributeUse.NameOf(call) is not null);
    }

    public IEnumerable<IdentifierNameSyntax> Uses(string name) => _texts.SelectMany(text => text.Uses[name]);

    public IEnumerable<MemberDeclarationSyntax> MembersNamed(string name) => _texts.SelectMany(text => text.Members[name]);

    public IEnumerable<AttributeSyntax> AttributesNaming(string name) => _texts.SelectMany(text => text.AttributesNaming[name]);

    /// <summary>The bodies that a mention runs: a method's, or the setter and the hooks of a property that it sets.</summary>
    public IEnumerable<SyntaxNode> RunBy(SimpleNameSyntax mention)
    {
        string name = mention.Identifier.ValueText;
        if (!IsOnThis(mention))
        {
            return [];
        }

        bool isSet = CodeUsage.IsWritten(mention);
        string[] methods = isSet ? [$"On{name}Changing", $"On{name}Changed"] : [name];
        var setters = from property in isSet ? MembersNamed(name).OfType<PropertyDeclarationSyntax>() : []
                      from accessor in property.AccessorList?.Accessors ?? default
                      where accessor.Keyword.Text == "set"
                      select accessor;
        return methods.SelectMany(MembersNamed).OfType<MethodDeclarationSyntax>().Concat<SyntaxNode>(setters)
            .Select(member => member.ReadingBody()).OfType<SyntaxNode>();
    }

    /// <summary>The names that some code assigns on the object, itself or through what it runs.</summary>
    public HashSet<string> AssignedBy(IEnumerable<SyntaxNode> code)
    {
        HashSet<string> assigned = [];
        HashSet<SyntaxNode> seen = [.. code];
        for (var waiting = new Stack<SyntaxNode>(seen); waiting.Count > 0;)
        {
            foreach (var mention in waiting.Pop().DescendantNodes().OfType<SimpleNameSyntax>().Where(IsOnThis))
            {
                if (CodeUsage.IsWritten(mention))
                {
                    assigned.Add(mention.Identifier.ValueText);
                }

                RunBy(mention).Where(seen.Add).ToList().ForEach(waiting.Push);
            }
        }

        return assigned;
    }
}
