using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>Every use of the Toolkit's types and extension methods, and so the using directives that nothing needs.</summary>
internal sealed class OtherUses
{
    // Their plans, or OBS1002, answer for these.
    private static readonly string[] Planned =
    [
        .. Toolkit.CommandTypes, CommandOptions.TypeName, CommandPlan.Refreshes, BasePlan.TypeName, "INotifyPropertyChanged",
        "ObservableProperty", "NotifyPropertyChangedFor", "NotifyPropertyChangedRecipients",
        "NotifyDataErrorInfo", ValidatorPlan.TypeName,
    ];

    private readonly WrittenCode _code;
    private readonly ILookup<string, string> _namespaces;
    private readonly List<Mention> _uses;

    public OtherUses(WrittenCode code)
    {
        _code = code;
        _namespaces = (from scope in code.Projects.Take(1)
                       from type in Toolkit.TypesOf(Toolkit.In(scope.Compilation)!)
                       from name in NamesOf(type)
                       select (name, Space: type.ContainingNamespace.ToDisplayString())).ToLookup(x => x.name, x => x.Space);
        _uses = [.. code.OfToolkit(_namespaces.Select(named => named.Key))
            .Where(use => use.Symbol is INamedTypeSymbol or IMethodSymbol { IsExtensionMethod: true })];
    }

    /// <summary>Messaging and the like, once for each type in each file.</summary>
    public IEnumerable<Verdict> Unplanned() =>
        from use in _uses
        where use.Symbol is INamedTypeSymbol && !Planned.Contains(use.Text.Replace(nameof(Attribute), ""))
        group use by (use.Name.SyntaxTree, use.Text) into same
        select new Verdict(same.First().Name.GetLocation(), same.Key.Text, "Observant has nothing in its place");

    /// <summary>A directive in a file that several projects compile is idle only if it is in all of them.</summary>
    public IEnumerable<UsingDirectiveSyntax> IdleUsings()
    {
        var active =
            _uses.Select(use => (use.Scope, use.Name.SyntaxTree, Space: use.Symbol!.ContainingNamespace.ToDisplayString()));
        var inactive = from use in _code.Inactive(_namespaces.Select(named => named.Key))
                       from space in _namespaces[use.Text]
                       select (use.Scope, SyntaxTree: use.Code.SyntaxTree!, Space: space);
        var needs = active.Concat(inactive).Distinct().ToList();
        return from mention in _code.Named("CommunityToolkit")
               let directive = mention.Name.FirstAncestorOrSelf<UsingDirectiveSyntax>()
               where directive is not null
               group (mention, directive) by (directive.SyntaxTree.FilePath, directive.SpanStart) into views
               where views.All(view => IsIdle(view.mention, view.directive))
               select views.First().directive;

        bool IsIdle(Mention mention, UsingDirectiveSyntax directive) =>
            mention.Model.GetSymbolInfo(directive.NamespaceOrType).Symbol is INamespaceSymbol space
            && space.ToDisplayString() is var name && name.StartsWith(Toolkit.Name, StringComparison.Ordinal)
            && space.GetTypeMembers().All(Toolkit.Owns)
            && WrittenCode.CanChange(mention)
            && !needs.Exists(need => need.Scope == mention.Scope
                && (directive.GlobalKeyword.RawKind != 0 || need.SyntaxTree == directive.SyntaxTree)
                && (need.Space == name
                    || (directive.Alias is not null && need.Space.StartsWith(name, StringComparison.Ordinal))));
    }

    private static IEnumerable<string> NamesOf(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is IMethodSymbol { IsExtensionMethod: true }).Select(member => member.Name)
            .Append(type.Name).Append(type.Name.Replace(nameof(Attribute), ""));
}
