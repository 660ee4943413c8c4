using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// Joins a class's graph to its base's and to those of derived classes, through the members that can be overridden.
/// </summary>
internal sealed class OverrideNodes(ClassShape shape, Footprint footprint, CancellationToken cancellation)
{
    private readonly Dictionary<string, OverridableMember?> _inherited = [];

    /// <summary>The members that the class overrides and that a base's dependents read.</summary>
    public List<OverridableMember> Overridden() =>
        [.. Overriding.OverriddenBy(shape).Select(Inherited).OfType<OverridableMember>()];

    /// <summary>The dependent that tells a base, with what the class's overrides of one name read.</summary>
    public static GraphNode Walk(ClassReads owner, OverridableMember model, out List<ISymbol> members)
    {
        members = [.. owner.Self.GetMembers(model.Name == "Item" ? "this[]" : model.Name).Where(member => member.IsOverride)];
        List<Read> reads = owner.Shape.FutureNamed(model.Name) is null ? [] : [new NodeRead(model.Name)];
        List<Problem> unfollowed = [];
        foreach (var member in members.Where(member => owner.Code.BodyOf(member) is not null))
        {
            var parameters = (member as IMethodSymbol)?.Parameters ?? ((IPropertySymbol)member).Parameters;
            if (parameters.IsEmpty)
            {
                owner.Walk(member);
                reads.Add(new NodeRead(ClassReads.KeyOf(member)));
                reads.AddRange(member is IPropertySymbol && owner.Shape.HandRaising.IsRaised(member.Name)
                    ? [new HeardRead(member.Name)]
                    : []);
                continue;
            }

            var where = owner.Code.SyntaxOf(member)!;
            var walked = owner.Walk(member, (own, index) => Overriding.Argument(owner, model, parameters[index], where, own));
            reads.AddRange(walked.Reads);
            unfollowed.AddRange(walked.Unfollowed);
        }

        return Node(model, members.FirstOrDefault()?.Locations[0].ToPlace()) with
        {
            Reads = [.. reads.Distinct().Select(read => read.AsOptional())],
            Unfollowed = [.. unfollowed],
        };
    }

    /// <summary>
    /// What the class offers to derived classes. Where a base offers the same, the class passes the word on to it.
    /// </summary>
    public List<OverridableMember> Offer(ClassReads owner, Dictionary<string, GraphNode> nodes)
    {
        foreach (string name in owner.Overridable.Keys)
        {
            if (Inherited(name) is { } model)
            {
                string key = OverridableMember.BaseKey(name);
                var node = nodes.TryGetValue(key, out var known) ? known : Node(model, null);
                nodes[key] = node with { Reads = [.. node.Reads, new NodeRead(OverridableMember.SourceKey(name))] };
            }
        }

        var readers = nodes.Values.SelectMany(node => Inputs(node).Select(input => (input, node)))
            .ToLookup(pair => pair.input, pair => pair.node);
        List<OverridableMember> offered = [];
        foreach (var pair in owner.Overridable.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            var reached = Closure(OverridableMember.SourceKey(pair.Key), key => readers[key].Select(node => node.Key));
            var dependents = nodes.Values.Where(node =>
                reached.Contains(node.Key) && (node.Kind != NodeKind.Silent || node.Commands.Count > 0)).ToList();
            var bases = dependents.Where(node => node.Kind == NodeKind.Override)
                .Select(node => Inherited(node.Subject!)!).ToList();
            var raises = dependents.Where(node => node.Kind == NodeKind.Computed).Select(node => node.Key)
                .Concat(bases.SelectMany(each => each.Raises));
            var followed = dependents.Select(node => node.Kind == NodeKind.Override
                ? Inherited(node.Subject!)!.Covers
                : Closure(node.Key, key => nodes.TryGetValue(key, out var found) ? Inputs(found) : []).Where(IsAnnounced));
            var covers = dependents.Count == 0 ? [] : followed.Aggregate((common, next) => common.Intersect(next));
            offered.Add(new OverridableMember(
                pair.Key,
                [.. raises.Distinct().OrderBy(name => name, StringComparer.Ordinal)],
                [.. covers.OrderBy(name => name, StringComparer.Ordinal)],
                [.. pair.Value.Union(Inherited(pair.Key)?.Arguments ?? [])],
                bases.Exists(each => each.IsEager)
                    || dependents.Exists(node =>
                        node.Kind is NodeKind.LiveView or NodeKind.Guard or NodeKind.Watcher || node.Commands.Count > 0)));
        }

        return offered;

        bool IsAnnounced(string key) =>
            shape.FutureNamed(key) is not null || (nodes.TryGetValue(key, out var node) && node.Kind == NodeKind.Computed);
    }

    /// <summary>The dependents that need no telling when a name is heard, since the base has seen to it already.</summary>
    public IEnumerable<string> ToldAlready(string heard) =>
        shape.FutureNamed(heard) is not null || shape.HandRaising.IsRaised(heard)
            ? []
            : _inherited.Values.OfType<OverridableMember>()
                .Where(model => model.Raises.Contains(heard) || model.Covers.Contains(heard))
                .Select(model => OverridableMember.BaseKey(model.Name));

    private static GraphNode Node(OverridableMember model, Place? place) =>
        new(OverridableMember.BaseKey(model.Name), NodeKind.Override, place) { Subject = model.Name, IsEager = model.IsEager };

    private static IEnumerable<string> Inputs(GraphNode node) => node.Reads.Select(read => read.Key).OfType<string>();

    private static HashSet<string> Closure(string start, Func<string, IEnumerable<string>> next)
    {
        HashSet<string> found = [];
        var waiting = new Stack<string>([start]);
        while (waiting.Count > 0)
        {
            foreach (string key in next(waiting.Pop()).Where(found.Add))
            {
                waiting.Push(key);
            }
        }

        return found;
    }

    private OverridableMember? Inherited(string name) =>
        _inherited.TryGetValue(name, out var model)
            ? model
            : _inherited[name] = Overriding.Inherited(shape, name, footprint, cancellation);
}
