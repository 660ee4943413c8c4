using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Turns a class's getters, live views, overrides and attributes into the nodes of its dependency graph.</summary>
internal sealed class ComputedParser
{
    private static readonly Mark[] NeedingANotifier = [Mark.AlsoNotify, Mark.NotifyCanExecute];

    private readonly ClassShape _shape;
    private readonly TypeModel _model;
    private readonly OverrideNodes _overrides;
    private readonly Dictionary<string, GraphNode> _nodes = [];
    private readonly List<Problem> _problems = [];
    private readonly HashSet<string> _vouchedFor = [];
    private readonly HashSet<string> _asked;

    private ComputedParser(ClassShape shape, OverrideNodes overrides)
    {
        (_shape, _model, _overrides) = (shape, shape.Model!, overrides);
        _asked = [.. shape.Marks.Members.Where(member => NeedingANotifier.Any(member.Has)).Select(member => member.Name)];
    }

    public static (ComputedModel Model, List<Problem> Problems) Parse(
        ClassShape shape, Footprint footprint, CancellationToken cancellation)
    {
        var parser = new ComputedParser(shape, new OverrideNodes(shape, footprint, cancellation));
        var owner = parser.AddDependents(() => new ClassReads(shape, footprint, cancellation));
        parser.AddAttributes();
        var offered = owner is { Overridable.Count: > 0 } ? parser._overrides.Offer(owner, parser._nodes) : [];
        parser.AddHeardNames();

        var nodes = ReadReports.OneForEach(
            parser._nodes, node =>
                node.Kind != NodeKind.Silent || parser._asked.Contains(node.Key), node => parser._vouchedFor.Contains(node.Key));
        var model = new ComputedModel([.. nodes], ConstructionParser.Parse(shape, nodes))
        {
            Overridable = [.. offered],
            ViewOperators = [.. owner?.ViewOperators.Select(call => call.GetLocation().ToPlace()) ?? []],
        };
        return (model, parser._problems);
    }

    private static ISymbol Find(ClassReads owner, string name) =>
        owner.Self.GetMembers(name).FirstOrDefault(member => member is IMethodSymbol { Parameters.IsEmpty: true })
            ?? owner.Self.GetMembers(name)[0];

    // The Toolkit's output is in view when the analyzer runs, and is no getter of the user's.
    private List<string> Getters() =>
    [
        .. _shape.Marks.Parts.SelectMany(part => part.Members).OfType<PropertyDeclarationSyntax>()
            .Where(property => property.ReadingBody() is not null && property.ExplicitInterfaceSpecifier is null)
            .Where(property => !property.Modifiers.Any(SyntaxKind.StaticKeyword))
            .Select(property => property.Identifier.ValueText).Where(name => name.Length > 0 && _shape.FutureNamed(name) is null),
    ];

    /// <summary>Walks every dependent, and whatever those call. Null if the class has none, and then nothing is bound.</summary>
    private ClassReads? AddDependents(Func<ClassReads> start)
    {
        var getters = _model.Raising is null ? [] : Getters();
        var declared = _shape.Marks.Members.Where(member => member.Has(Mark.ComputedFrom) && IsComputable(member)).ToList();
        var overridden = _overrides.Overridden();
        if (_model.LiveViews.Count + getters.Count + declared.Count + overridden.Count == 0 && !NamedUseNodes.AnyIn(_model))
        {
            return null;
        }

        var owner = start();
        var silenced =
            new HashSet<string>(_shape.Marks.Members.Where(member => member.Has(Mark.DoNotNotify)).Select(member => member.Name));
        var views =
            _model.LiveViews.ToDictionary(view => Find(owner, view.Member), view => view.Name, SymbolEqualityComparer.Default);
        bool IsRaised(ISymbol member) =>
            member is IPropertySymbol { IsIndexer: false, DeclaredAccessibility: not Accessibility.Private }
            && !silenced.Contains(member.Name) && _model.Raising is not null;

        var dependents = getters.Select(name => Find(owner, name))
            .Where(member => IsRaised(member) || _asked.Contains(member.Name));
        List<NodeReads> walks = [.. dependents.Concat(views.Keys).Select(member => owner.Walk(member))];

        foreach (var member in declared)
        {
            // Whoever lists the reads has seen to those that cannot be followed.
            var symbol = Find(owner, member.Name);
            _vouchedFor.Add(ClassReads.KeyOf(symbol));
            walks.Add(owner.Walk(symbol));
            _problems.AddRange(DeclaredReads.Add(owner, member, walks[walks.Count - 1]));
        }

        var uses = NamedUseNodes.Walk(owner);
        var needed = ReadDirectly(owner, [.. walks, .. uses.SelectMany(use => use.Walks)]);
        var toBase = overridden.Select(model => OverrideNodes.Walk(owner, model, out _)).ToList();
        foreach (var (member, reads) in owner.Walked.OrderBy(pair => PositionOf(pair.Member)))
        {
            string key = ClassReads.KeyOf(member);
            var kind = views.TryGetValue(member, out string? view)
                ? NodeKind.LiveView
                : IsRaised(member) ? NodeKind.Computed : NodeKind.Silent;
            _nodes[key] = new GraphNode(key, kind, member.Locations[0].ToPlace())
            {
                Subject = view,
                Reads = [.. reads.Reads.Select(read => read.AsOptional(read.IsOptional || !needed.Contains(reads)))],
                Unfollowed = [.. reads.Unfollowed],
            };
            if (_shape.HandRaising.IsRaised(member.Name) || owner.Code.Assumptions.Marks(member))
            {
                _vouchedFor.Add(key);
            }

            AddInherited(member, reads);
        }

        toBase.ForEach(node => _nodes[node.Key] = node);
        uses.ForEach(use => _nodes[use.Node.Key] = use.Node);
        HearOwnItems();
        return owner;
    }

    // What is reached only through an override or another class's code must force nothing on a class that compiled without it.
    private static HashSet<NodeReads> ReadDirectly(ClassReads owner, List<NodeReads> dependents)
    {
        var byKey = owner.Walked.ToLookup(pair => ClassReads.KeyOf(pair.Member), pair => pair.Reads);
        HashSet<NodeReads> found = [.. dependents];
        for (var waiting = new Stack<NodeReads>(found); waiting.Count > 0;)
        {
            var direct = waiting.Pop().Reads.OfType<NodeRead>().Where(read => !read.IsOptional);
            foreach (var next in direct.SelectMany(read => byKey[read.Target]).Where(found.Add))
            {
                waiting.Push(next);
            }
        }

        return found;
    }

    private void AddInherited(ISymbol member, NodeReads reads)
    {
        string key = OverridableMember.InheritedKey(Overriding.NameOf(member));
        if (member.IsOverride && reads.Reads.Any(read => read.Key == key))
        {
            string reason = $"what the base's '{member.Name}' reads cannot be seen from here; read a computed property, or use "
                + "[ComputedFrom]";
            var problem = Rules.ReadNotFollowed.At(member.Locations[0], "base", reason);
            _nodes[key] = new GraphNode(key, NodeKind.Silent, null) { Unfollowed = [problem] };
        }
    }

    // An ObservableCollection raises its indexer at every change, so a class that reads no deeper needs no path into itself.
    private void HearOwnItems()
    {
        static bool IsOwnItems(Read read) => read is PathRead { Root.Expression: PathRoot.This, Links: [{ Name: null }, ..] };
        var own = _nodes.Values.SelectMany(node => node.Reads).Where(IsOwnItems).Cast<PathRead>().ToList();
        if (own.Count == 0 || !_shape.Symbol.Implements("System.Collections.ObjectModel", "ObservableCollection`1"))
        {
            return;
        }

        bool needsPath = own.Exists(path => path.Links.Count > 1);
        foreach (var node in _nodes.Values.Where(node => node.Reads.Any(IsOwnItems)).ToList())
        {
            var reads = node.Reads.Where(read => read is not HeardRead { Name: "Count" or "Item[]" })
                .Select(read => IsOwnItems(read) && !needsPath ? new HeardRead("Item[]") { IsOptional = true } : read);
            _nodes[node.Key] = node with { Reads = [.. reads.Distinct()] };
        }
    }

    private void AddHeardNames()
    {
        var names = _nodes.Values.SelectMany(node => node.Reads).OfType<HeardRead>().Select(read => read.Name)
            .Distinct().ToList();
        foreach (string name in names)
        {
            _nodes[name] = NodeNamed(name, null) with
            {
                RaisedByHand = [.. _shape.HandRaising.RaisedBySetterOf(name), .. _overrides.ToldAlready(name)],
            };
        }
    }

    private void AddAttributes()
    {
        foreach (var property in _model.Properties.Where(property => property.AlsoNotify.Count > 0))
        {
            _nodes[property.Name] = NodeNamed(property.Name, null) with { AlsoNotify = property.AlsoNotify };
        }

        var futures =
            _shape.Future.Where(future => future.Origin is Origin.Field or Origin.PartialProperty or Origin.ToolkitProperty)
            .ToLookup(future => future.Marked);
        foreach (var member in _shape.Marks.Members.Where(member => NeedingANotifier.Any(member.Has)))
        {
            var future = futures[member].FirstOrDefault();
            string name = future?.Name ?? member.Name;
            bool isHeard = future is null
                ? member.Symbol is IPropertySymbol && _shape.HandRaising.IsRaised(name)
                : future.Origin == Origin.ToolkitProperty;
            if (future is not null || isHeard || _nodes.ContainsKey(name))
            {
                var node = NodeNamed(name, member.Location.ToPlace());
                _nodes[name] = node with
                {
                    Reads = isHeard ? [.. node.Reads, new HeardRead(name) { IsDeclared = true }] : node.Reads,
                    AlsoNotify = [.. node.AlsoNotify.Union(NamedMembers.AlsoNotify(_shape, member, _problems))],
                    Commands = [.. NamedMembers.Commands(_shape, member, _problems)],
                };
            }
            else if (!member.Has(Mark.Notify) && !PropertyParser.IsCovered(_shape, member))
            {
                var use = NeedingANotifier.Select(mark => member[mark]).First(found => found is not null)!;
                NoEffect(use, member, "it is neither a notifying nor a computed property; add [Notify]");
            }
        }
    }

    private bool IsComputable(MarkedMember member)
    {
        if (member.Has(Mark.LiveView))
        {
            return _model.LiveViews.Any(view => view.Member == member.Name);
        }

        bool isReadable = member.Symbol is IPropertySymbol { IsIndexer: false, ExplicitInterfaceImplementations.IsEmpty: true }
            or IMethodSymbol { Parameters.IsEmpty: true, ExplicitInterfaceImplementations.IsEmpty: true };
        bool isComputable = isReadable && !member.Symbol.IsStatic && _shape.FutureNamed(member.Name) is null;
        if (!isComputable)
        {
            NoEffect(member[Mark.ComputedFrom]!, member, "it is not an instance property with a hand-written getter");
        }

        return isComputable;
    }

    private void NoEffect(AttributeUse use, MarkedMember member, string reason) =>
        _problems.Add(Rules.NoEffect.At(use.Syntax.GetLocation(), use.Mark.ToString(), member.Name, reason));

    private GraphNode NodeNamed(string name, Place? place) =>
        _nodes.TryGetValue(name, out var node)
            ? node with { Place = node.Place ?? place }
            : new GraphNode(name, NodeKind.Silent, place);

    private (int Part, int Start) PositionOf(ISymbol member) =>
        (_shape.Marks.Parts.TakeWhile(part => part.SyntaxTree != member.Locations[0].SourceTree).Count(),
            member.Locations[0].SourceSpan.Start);
}
