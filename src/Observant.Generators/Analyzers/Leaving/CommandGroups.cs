using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>
/// Members between which a command passes under a Toolkit type must change together, or not at all. A member is known by where it
/// is written, which is the same in every project that sees it.
/// </summary>
internal sealed class CommandGroups(WrittenCode code)
{
    // A cast or a type test may be given any command, through a binding for instance.
    private static readonly Member AnyCommand = new("", -1);

    private readonly Dictionary<Member, Member> _leaders = [];
    private readonly Dictionary<Member, (string Name, string Reason)> _kept = [];

    public bool KeepsAny => _kept.Count > 0;

    public static IEnumerable<ISymbol> DeclaredAround(Mention mention) =>
        mention.Name.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
        {
            null => [],
            BaseFieldDeclarationSyntax field =>
                field.Declaration.Variables.Select(each => mention.Model.GetDeclaredSymbol(each)!),
            var member => mention.Model.GetDeclaredSymbol(member) is { } symbol ? [symbol] : [],
        };

    /// <summary>Keeps the member around a node with the Toolkit.</summary>
    public void Keep(SyntaxNode node, string name, string reason) => Keep(Member.Around(node), name, reason);

    /// <summary>Keeps the casts and type tests, and with them every command.</summary>
    public void KeepAll(string name, string reason) => Keep(AnyCommand, name, reason);

    /// <summary>Why the member around a node stays, for each of the nodes. Null for one that can change.</summary>
    public Func<SyntaxNode, string?> Reasons()
    {
        var causes = _kept.ToLookup(pair => LeaderOf(pair.Key), pair => pair.Value);
        return node => _kept.TryGetValue(Member.Around(node), out var own) ? own.Reason
            : causes[LeaderOf(Member.Around(node))]
                .Select(cause => $"it shares a command type with '{cause.Name}', and {cause.Reason}")
                .FirstOrDefault();
    }

    /// <summary>Finds the groups, which means binding every use of every command.</summary>
    /// <param name="isKept">Whether every command that a class names must stay, however it is used there.</param>
    public void Find(IReadOnlyList<Mention> sites, Func<Mention, bool> isKept)
    {
        if (sites.Any(IsCastOrTest) || _kept.ContainsKey(AnyCommand))
        {
            foreach (var site in sites)
            {
                Join(Member.Around(site.Name), AnyCommand);
            }
        }

        var members = sites.SelectMany(DeclaredAround).Distinct(SymbolEqualityComparer.Default).ToList();
        members.ForEach(JoinContracts);
        foreach (var site in sites.Where(site => site.Whole.Parent is ObjectCreationExpressionSyntax))
        {
            JoinReceiver(site, site.Whole.Parent!);
        }

        var declared = members.SelectMany(MembersOf).ToImmutableHashSet();
        var byName = members.SelectMany(member => NamesOf(member).Select(name => (name, member)))
            .ToLookup(x => x.name, x => x.member);
        foreach (var use in code.Named(byName.Select(named => named.Key)))
        {
            if (use.Symbol is not { } symbol || !MembersOf(symbol).Any(declared.Contains))
            {
                continue;
            }

            if (isKept(use))
            {
                Keep(use.Name, use.Text, Verdict.WouldNotCompile);
            }

            if (isKept(use) || PassesOn(use))
            {
                Join(Member.Around(use.Name), symbol);
                JoinReceiver(use, use.Whole);
            }
        }

        var inactive = code.Inactive(byName.Select(named => named.Key));
        foreach (var use in inactive.Where(use => _kept.ContainsKey(Member.Around(use.Around))))
        {
            byName[use.Text].ToList().ForEach(member => Join(Member.Around(use.Around), member));
        }
    }

    public static bool IsCastOrTest(Mention site) => site.IsTypeTest || site.Whole.Parent is CastExpressionSyntax
        || site.Whole.Parent is NullableTypeSyntax { Parent: CastExpressionSyntax } or UsingDirectiveSyntax;

    private static IEnumerable<string> NamesOf(ISymbol member) => member switch
    {
        INamedTypeSymbol type => type.InstanceConstructors.SelectMany(each => each.Parameters).Select(each => each.Name),
        IMethodSymbol { MethodKind: MethodKind.Constructor } => [],
        _ => Toolkit.GeneratedNameOf(member) is { } generated ? [member.Name, generated] : [member.Name],
    };

    // A property that the Toolkit generates stands for the member that it is made from.
    private static IEnumerable<Member> MembersOf(ISymbol symbol)
    {
        symbol = (symbol as IMethodSymbol)?.ReducedFrom ?? symbol.OriginalDefinition;
        var written = symbol is IPropertySymbol && Toolkit.Owns(symbol)
            ? symbol.ContainingType.GetMembers().Where(member => Toolkit.GeneratedNameOf(member) == symbol.Name)
            : [symbol, (symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol];
        return written.SelectMany(each => each.DeclaringSyntaxReferences).Select(part => Member.Around(part.GetSyntax()));
    }

    // Not where the command is only called, named, or taken as an ICommand.
    private static bool PassesOn(Mention use)
    {
        var type = use.Model.GetTypeInfo(use.Whole);
        bool isReceiver = use.Whole.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: var member }
            && !CommandPlan.OwnMembers.Contains(member);
        bool isOnlyNamed = use.Whole.Parent?.Parent?.Parent is InvocationExpressionSyntax call
            && AttributeUse.NameOf(call) is not null;
        return !isOnlyNamed && (!Toolkit.IsCommand(type.Type) || (!isReceiver && Toolkit.HoldsCommand(type.ConvertedType)));
    }

    private static IEnumerable<ISymbol> ContractsOf(ISymbol member)
    {
        var overridden = (ISymbol?)(member as IMethodSymbol)?.OverriddenMethod ?? (member as IPropertySymbol)?.OverriddenProperty;
        var implemented = from contract in member.ContainingType?.AllInterfaces.SelectMany(each => each.GetMembers()) ?? []
                          where member.Name.EndsWith(contract.Name, StringComparison.Ordinal)
                              && member.SameAs(member.ContainingType!.FindImplementationForInterfaceMember(contract))
                          select contract;
        return overridden is null ? implemented : implemented.Append(overridden);
    }

    private static bool SpellsCommand(ISymbol member) =>
        Toolkit.HoldsCommand(member.ValueType()) || (member as IMethodSymbol)?.Parameters.Any(SpellsCommand) == true;

    private void JoinContracts(ISymbol member)
    {
        var generated = Toolkit.GeneratedNameOf(member) is { } name ? member.ContainingType.GetMembers(name) : [];
        foreach (var contract in generated.Add(member).SelectMany(ContractsOf).Where(SpellsCommand))
        {
            MembersOf(member).ToList().ForEach(part => JoinOrKeep(part, member.Name, contract));
        }
    }

    private void JoinReceiver(Mention use, SyntaxNode value)
    {
        var operation = use.Model.GetOperation(value);
        while (operation?.Parent is IConversionOperation)
        {
            operation = operation.Parent;
        }

        ISymbol? receiver = operation?.Parent switch
        {
            IArgumentOperation argument => argument.Parameter,
            IAssignmentOperation { Target: IMemberReferenceOperation target } => target.Member,
            _ => null,
        };
        if (receiver is not null && SpellsCommand(receiver.OriginalDefinition))
        {
            JoinOrKeep(Member.Around(value), use.Text, receiver);
        }
    }

    private void JoinOrKeep(Member member, string name, ISymbol other)
    {
        if (WrittenCode.CanChange(other))
        {
            Join(member, other);
        }
        else if (!Toolkit.Owns(other) && SpellsCommand(other.OriginalDefinition))
        {
            Keep(member, name, $"'{other.ContainingAssembly.Name}' expects the Toolkit's command type there");
        }
    }

    private void Keep(Member member, string name, string reason)
    {
        if (!_kept.ContainsKey(member))
        {
            _kept[member] = (name, reason);
        }
    }

    private void Join(Member member, ISymbol other) => MembersOf(other).ToList().ForEach(part => Join(member, part));

    private void Join(Member first, Member second)
    {
        if (LeaderOf(first) is var leader && leader != LeaderOf(second))
        {
            _leaders[leader] = LeaderOf(second);
        }
    }

    private Member LeaderOf(Member member)
    {
        var leader = member;
        while (_leaders.TryGetValue(leader, out var next))
        {
            leader = next;
        }

        return leader == member ? member : _leaders[member] = leader;
    }

    private readonly record struct Member(string File, int Start)
    {
        // Top-level statements are one method.
        public static Member Around(SyntaxNode node) => new(
            node.SyntaxTree.FilePath,
            node.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member and not GlobalStatementSyntax
                ? member.SpanStart
                : 0);
    }
}
