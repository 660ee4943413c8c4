using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Planning;

/// <summary>Lists what follows from each set, each heard name, each tracking answer and each step of each path.</summary>
internal static class ReactionPlanner
{
    public static Plan Plan(TypeModel type, IReadOnlyList<GraphNode> nodes, EquatableArray<OverridableMember> overridable)
    {
        if (nodes.Count == 0)
        {
            return new Plan();
        }

        var setters = type.Properties.Where(property => property is { Setter: not null, IsSilent: false })
            .Select(property => property.Name)
            .Concat(type.CollectionOverrides.SelectMany(collection => collection.Raises)).ToList();
        string[] validity = type.Validation is null ? [] : [ValidationModel.IsValidName];
        var heard = Reads<HeardRead>(nodes).Select(pair => pair.Read.Name).Distinct().ToList();
        var byHand = NamesForHandRaising(type, nodes, setters).Except(heard).ToList();
        var answers = Reads<AnswerRead>(nodes);
        var paths = Reads<PathRead>(nodes);
        var sources = setters.Concat(heard).Concat(byHand).Concat(validity)
            .Concat(overridable.Select(member => OverridableMember.SourceKey(member.Name)));
        var readers = answers.Select(pair => pair.Reader).Concat(paths.Select(pair => pair.Reader)).Distinct();
        var graph = new DependencyGraph(nodes, sources, readers);

        // Following a view fills it, so whatever its query reads must be followed before.
        HashSet<string> views = [.. type.LiveViews.Select(view => CSharpText.OnThis(view.Name))];
        var roots = paths.Select(pair => new Path(pair.Read, [.. graph.From(pair.Reader)]))
            .Where(path => path.Dependents.Length > 0)
            .GroupBy(path => path.Read.Root.Expression).OrderBy(root => views.Contains(root.Key)).ToList();
        var rootsByTrigger = roots.SelectMany(
            (root, index) => root.SelectMany(path => path.Read.Root.Triggers).Distinct().Select(trigger => (trigger, index)))
            .ToLookup(pair => pair.trigger, pair => pair.index);
        Reaction ReactionTo(string key) => new(key, Run.Of(graph.After(key)), [.. rootsByTrigger[key]]);
        IEnumerable<Reaction> Reactions(IEnumerable<string> names) => names.Select(ReactionTo)
            .Where(reaction => reaction.Dependents.Count > 0 || reaction.Roots.Count > 0);

        return new Plan
        {
            Dependents = graph.Dependents,
            OnSet = [.. Reactions(setters)],
            OnHeard = [.. Reactions(heard)],
            OnValidity = Run.Of(validity.SelectMany(graph.After)),
            OnRaisedByHand = [.. Reactions(byHand), .. OnEmptyName(type, graph.Dependents)],
            OnOverride = [.. overridable.Select(member =>
                new OverrideReaction(member, ReactionTo(OverridableMember.SourceKey(member.Name))))],
            OnAnswer = [.. answers.GroupBy(pair => (pair.Read.Answer, pair.Read.Name), pair => pair.Reader)
                .Select(same => new AnswerReaction(same.Key.Answer, same.Key.Name, Merge(same.Select(graph.From))))
                .Where(reaction => reaction.Dependents.Count > 0)],
            Roots = [.. roots.Select(root => new WatchedRoot(root.Key, Steps(root, 0), root.First().Read.Root.Gatekeeper))],
        };
    }

    private static IEnumerable<string> NamesForHandRaising(TypeModel type, IReadOnlyList<GraphNode> nodes, List<string> setters)
    {
        var read = nodes.SelectMany(node => node.Reads).OfType<NodeRead>().Select(read => read.Target);
        var declaring = nodes.Where(node => node.Commands.Count + node.AlsoNotify.Count > 0).Select(node => node.Key);
        return type.Raising?.Changed.TellsReaders == true
            ? setters.Concat(read).Concat(declaring).Where(CSharpText.IsIdentifier)
            : [];
    }

    // The empty name stands for every property, so no other needs raising. A command has an event of its own.
    private static IEnumerable<Reaction> OnEmptyName(TypeModel type, EquatableArray<Dependent> dependents)
    {
        bool IsTold(int index) => dependents[index].IsEager || dependents[index].Kind == DependentKind.Guard;
        var commands = Run.Of(Enumerable.Range(0, dependents.Count).Where(IsTold));
        return type.Raising?.Changed.TellsReaders == true && commands.Count > 0 ? [new Reaction("", commands, [])] : [];
    }

    private static List<(string Reader, T Read)> Reads<T>(IEnumerable<GraphNode> nodes) where T : Read =>
        [.. nodes.SelectMany(node => node.Reads.OfType<T>().Select(read => (node.Key, read)))];

    // A change at a step concerns every path that ends there or goes through it.
    private static EquatableArray<WatchedStep> Steps(IEnumerable<Path> paths, int depth) =>
    [
        .. paths.Where(path => path.Read.Links.Count > depth)
            .GroupBy(path => path.Read.Links[depth])
            .Select(same => new WatchedStep(same.Key, Merge(same.Select(path => path.Dependents)), Steps(same, depth + 1))),
    ];

    private static EquatableArray<Run> Merge(IEnumerable<IEnumerable<int>> sets) =>
        Run.Of(sets.SelectMany(set => set).Distinct().OrderBy(index => index));

    private sealed record Path(PathRead Read, int[] Dependents);
}
