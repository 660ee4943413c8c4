using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[LiveView]</c>.</summary>
internal sealed class LiveViewParser(DeclaredClass shape, FutureMembers taken)
{
    private const string Suffix = "Query";

    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<List<LiveViewModel>> Parse()
    {
        List<LiveViewModel> views = [];
        foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.LiveView)))
        {
            var item = member.Type.As("Observant", "LiveQuery`1")?.TypeArguments[0];
            if (WhyNot(member, item) is { } reason)
            {
                _found.Refuse(Rules.InvalidLiveView, member.Location, member.Name, reason);
                continue;
            }

            string name = member.Name.Substring(0, member.Name.Length - Suffix.Length);
            if (_found.Claim(name, member.Location))
            {
                string itemType = shape.Text.Of(item!, member.TypeSyntax);
                string query = CSharpText.OnThis(member.Name) + (member.Symbol is IMethodSymbol ? "()" : "");
                views.Add(new LiveViewModel(name, itemType, member.Name, query, PreambleOf(member)));
                _found.Add(new FutureMember(
                    name, Origin.LiveView, member.Symbol, null, $"{Names.Runtime}LiveView<{itemType}>", member));
                _found.NeedRuntime(member.Location, member.Name, "[LiveView]");
            }
        }

        return _found.Return(views);
    }

    private EquatableArray<string> PreambleOf(MarkedMember query)
    {
        var forwarded = new ForwardedAttributes(shape, _found, query);
        var ignoring = IgnoreAttributes.OfEntityFramework(shape.Context, forwarded.TypesFor("property"));
        return [.. Documentation.Of(query), .. forwarded.For("property"), .. ignoring];
    }

    private string? WhyNot(MarkedMember member, ITypeSymbol? item) => member.Symbol switch
    {
        { IsStatic: true } => "it is static",
        IFieldSymbol or IPropertySymbol { IsIndexer: true } or IPropertySymbol { GetMethod: null } =>
            "it is neither a readable property nor a method",
        IMethodSymbol { Parameters.IsEmpty: false } or IMethodSymbol { IsGenericMethod: true } => "it takes parameters",
        _ when item is null => "its type is not LiveQuery<T>; return the query without calling ToView()",
        _ when !member.Name.EndsWith(Suffix, StringComparison.Ordinal) || member.Name == Suffix
            || !CSharpText.IsIdentifier(member.Name) =>
            "its name must be the view's name followed by 'Query'",
        _ when !Visibility.Allows(item, shape.Symbol) => "its items' type is less accessible than a public property would be",
        _ => null,
    };
}
