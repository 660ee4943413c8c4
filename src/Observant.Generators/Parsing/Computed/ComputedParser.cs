using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Turns a class's getters, live views and attributes into the nodes of its dependency graph.</summary>
internal sealed class ComputedParser(ClassShape shape, List<Problem> problems, CancellationToken cancellation)
{
    private static readonly Mark[] NeedingANotifier = [Mark.AlsoNotify, Mark.NotifyCanExecute];

    private readonly TypeModel _model = shape.Model!;
    private readonly Dictionary<string, GraphNode> _nodes = [];
    private HandRaising? _handRaising;

    private HandRaising HandRaising => _handRaising ??= new HandRaising(shape);

    public static ComputedModel Parse(ClassShape shape, List<Problem> problems, CancellationToken cancellation)
    {
        var parser = new ComputedParser(shape, problems, cancellation);
        parser.AddGetters();
        parser.AddAttributes();
        return new ComputedModel([.. parser._nodes.Values], ConstructionParser.Parse(shape, parser._nodes.Values));
    }

    private void AddGetters()
    {
        // The Toolkit's output is in view when the analyzer runs, and is no getter of the user's.
        var getters = shape.Marks.Parts.SelectMany(part => part.Members).OfType<PropertyDeclarationSyntax>()
            .Where(property => property.ReadingBody() is not null && property.ExplicitInterfaceSpecifier is null && !property.Modifiers.Any(SyntaxKind.StaticKeyword))
            .Select(property => property.Identifier.ValueText).Where(name => name.Length > 0 && shape.FutureNamed(name) is null).ToList();
        var declared = shape.Marks.Members.Where(member => member.Has(Mark.ComputedFrom) && IsComputable(member)).ToList();
        if (_model.LiveViews.Count == 0 && (_model.Raising is null || (getters.Count == 0 && declared.Count == 0)))
        {
            return;
        }

        var owner = new ClassReads(shape, HandRaising, cancellation);
        var silenced = new HashSet<string>(shape.Marks.Members.Where(member => member.Has(Mark.DoNotNotify)).Select(member => member.Name));
        var queries = _model.LiveViews.ToDictionary(view => view.Member, view => view.Name);
        ISymbol Find(string name) => owner.Self.GetMembers(name).FirstOrDefault(member => member is IMethodSymbol { Parameters.IsEmpty: true }) ?? owner.Self.GetMembers(name)[0];
        bool IsRaised(ISymbol member) => member is IPropertySymbol { IsIndexer: false, DeclaredAccessibility: not Accessibility.Private }
            && !silenced.Contains(member.Name) && !queries.ContainsKey(member.Name) && _model.Raising is not null;

        var asked = new HashSet<string>(shape.Marks.Members.Where(member => NeedingANotifier.Any(member.Has)).Select(member => member.Name));
        foreach (var member in getters.Select(Find).Where(member => IsRaised(member) || asked.Contains(member.Name)).Concat(queries.Keys.Select(Find)))
        {
            owner.Walk(member);
        }

        foreach (var member in declared)
        {
            // Whoever lists the reads has seen to those that cannot be followed.
            var reads = owner.Walk(Find(member.Name));
            reads.Unfollowed.Clear();
            DeclaredReads.Add(owner, member, reads, problems);
        }

        foreach (var (member, reads) in owner.Walked.OrderBy(pair => PositionOf(pair.Member)))
        {
            string key = ClassReads.KeyOf(member);
            _nodes[key] = new GraphNode(key, IsRaised(member) ? NodeKind.Computed : NodeKind.Silent, member.Locations[0].ToPlace())
            {
                Reads = [.. reads.Reads],
                Unfollowed = HandRaising.IsRaised(member.Name) ? [] : [.. reads.Unfollowed],
            };
        }

        foreach (var view in _model.LiveViews)
        {
            string key = ClassReads.KeyOf(Find(view.Member));
            _nodes[key] = _nodes[key] with { Kind = NodeKind.LiveView, View = view.Name };
        }

        foreach (string name in _nodes.Values.SelectMany(node => node.Reads).OfType<HeardRead>().Select(read => read.Name).Distinct().ToList())
        {
            _nodes[name] = NodeNamed(name, null) with { RaisedByHand = [.. HandRaising.RaisedBySetterOf(name)] };
        }
    }

    private void AddAttributes()
    {
        var futures = shape.Future.Where(future => future.Origin is Origin.Field or Origin.PartialProperty or Origin.ToolkitProperty).ToLookup(future => future.Marked);
        foreach (var property in _model.Properties.Where(property => property.AlsoNotify.Count > 0))
        {
            _nodes[property.Name] = NodeNamed(property.Name, null) with { AlsoNotify = property.AlsoNotify };
        }

        foreach (var member in shape.Marks.Members.Where(member => NeedingANotifier.Any(member.Has)))
        {
            var future = futures[member].FirstOrDefault();
            string name = future?.Name ?? member.Name;
            bool isHeard = future is null ? member.Symbol is IPropertySymbol && HandRaising.IsRaised(name) : future.Origin == Origin.ToolkitProperty;
            if (future is null && !isHeard && !_nodes.ContainsKey(name))
            {
                if (!member.Has(Mark.Notify) && !PropertyParser.IsCovered(shape, member))
                {
                    var use = NeedingANotifier.Select(mark => member[mark]).First(found => found is not null)!;
                    NoEffect(use, member, "it is neither a notifying nor a computed property; add [Notify]");
                }

                continue;
            }

            var node = NodeNamed(name, member.Location.ToPlace());
            _nodes[name] = node with
            {
                Reads = isHeard ? [.. node.Reads, new HeardRead(name) { IsDeclared = true }] : node.Reads,
                RaisedByHand = isHeard ? [.. HandRaising.RaisedBySetterOf(name)] : node.RaisedByHand,
                AlsoNotify = [.. node.AlsoNotify.Union(NamedMembers.AlsoNotify(shape, member, problems))],
                Commands = [.. NamedMembers.Commands(shape, member, problems)],
            };
        }
    }

    private bool IsComputable(MarkedMember member)
    {
        bool isComputable = member.Has(Mark.LiveView)
            ? _model.LiveViews.Any(view => view.Member == member.Name)
            : member.Symbol is (IPropertySymbol { IsIndexer: false, ExplicitInterfaceImplementations.IsEmpty: true } or IMethodSymbol { Parameters.IsEmpty: true, ExplicitInterfaceImplementations.IsEmpty: true })
                and { IsStatic: false } && shape.FutureNamed(member.Name) is null;
        if (!isComputable && !member.Has(Mark.LiveView))
        {
            NoEffect(member[Mark.ComputedFrom]!, member, "it is not an instance property with a hand-written getter");
        }

        return isComputable;
    }

    private void NoEffect(AttributeUse use, MarkedMember member, string reason) =>
        problems.Add(Rules.NoEffect.At(use.Syntax.GetLocation(), use.Mark.ToString(), member.Name, reason));

    private GraphNode NodeNamed(string name, Place? place) =>
        _nodes.TryGetValue(name, out var node) ? node with { Place = node.Place ?? place } : new GraphNode(name, NodeKind.Silent, place);

    private (int Part, int Start) PositionOf(ISymbol member) =>
        (shape.Marks.Parts.TakeWhile(part => part.SyntaxTree != member.Locations[0].SourceTree).Count(), member.Locations[0].SourceSpan.Start);
}
