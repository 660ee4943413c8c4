using Observant.Generators.Model;

namespace Observant.Generators.Planning;

/// <summary>Joins a class's nodes up, and answers what must be raised or refreshed when one of them changes.</summary>
/// <remarks>
/// Any getter may be raised by hand, so a chain of them is searched from each link. That is why a step of a search neither
/// allocates nor hashes: each vertex holds what it leads to, and whatever a search has met bears that search's number.
/// </remarks>
internal sealed class DependencyGraph
{
    private readonly Dictionary<string, Vertex> _vertices = [];
    private readonly Dictionary<Dependent, Outcome> _outcomes = [];
    private readonly Queue<(Vertex Vertex, bool HasChanged)> _queue = new();
    private readonly List<Outcome> _found = [];
    private int _search;

    /// <param name="sources">The keys that can change by themselves. Only what they lead to is listed.</param>
    /// <param name="readers">The keys of the nodes that read something outside the graph.</param>
    public DependencyGraph(IReadOnlyList<GraphNode> nodes, IEnumerable<string> sources, IEnumerable<string> readers)
    {
        foreach (var node in nodes)
        {
            Describe(VertexOf(node.Key), node);
        }

        foreach (var node in nodes)
        {
            var reader = VertexOf(node.Key);
            foreach (var read in node.Reads.Select(read => read.Key).OfType<string>().Distinct().Where(key => key != node.Key)
                .Select(VertexOf))
            {
                read.Readers.Add(reader);
                reader.Inputs.Add(read);
            }
        }

        var starts = sources.Select(key => (key, isReader: false)).Concat(readers.Select(key => (key, isReader: true)));
        foreach (var (key, isReader) in starts)
        {
            Search(key, isReader).ForEach(outcome => outcome.IsReached = true);
        }

        Dependents = InOrderOfRaising(_outcomes.Values.Where(outcome => outcome.IsReached), nodes);
        for (int index = 0; index < Dependents.Count; index++)
        {
            _outcomes[Dependents[index]].Index = index;
        }
    }

    public EquatableArray<Dependent> Dependents { get; }

    /// <summary>
    /// What follows a change of a property: views, the names that it asks for as written, inferred names, then commands.
    /// </summary>
    public int[] After(string key)
    {
        if (!_vertices.TryGetValue(key, out var vertex))
        {
            return [];
        }

        var asked = vertex.Node?.AlsoNotify ?? [];
        var found = Search(key, isReader: false);
        bool KeepsItsTurn(Outcome outcome) =>
            outcome.Dependent.Kind == DependentKind.Command || (asked.Count > 0 && asked.Contains(outcome.Dependent.Name));

        if (!found.Exists(KeepsItsTurn))
        {
            int[] indexes = IndexesOf(found);
            Array.Sort(indexes);
            return indexes;
        }

        var inTurn = found.Where(KeepsItsTurn);
        var others = found.Where(outcome => !KeepsItsTurn(outcome)).OrderBy(outcome => outcome.Index);
        return IndexesOf([.. inTurn.Concat(others).OrderBy(outcome => outcome.Dependent.Kind)]);
    }

    /// <summary>What follows a change of something that a node reads, the node itself included.</summary>
    public int[] From(string key) => IndexesOf(Search(key, isReader: true));

    private static int[] IndexesOf(List<Outcome> outcomes)
    {
        int[] indexes = new int[outcomes.Count];
        for (int place = 0; place < indexes.Length; place++)
        {
            indexes[place] = outcomes[place].Index;
        }

        return indexes;
    }

    private static Dependent[] DependentsOf(GraphNode node) => node.Kind switch
    {
        NodeKind.Silent => [],
        NodeKind.LiveView => [new(DependentKind.LiveView, node.Subject!)],
        NodeKind.Override => [new(DependentKind.Override, node.Subject!) { IsEager = node.IsEager }],
        NodeKind.Guard => [new(DependentKind.Guard, node.Subject!)],
        NodeKind.Watcher => [new(DependentKind.Watcher, node.Subject!)],
        NodeKind.Check => [new(DependentKind.Check, node.Subject!), new(DependentKind.Verdict, node.Subject!)],
        _ => [new(DependentKind.Property, node.Key)],
    };

    private static Dependent DependentOf(CommandModel command) =>
        command.IsGenerated ? new(DependentKind.Guard, command.Member) : new(DependentKind.Command, command.Member, command);

    private Vertex VertexOf(string key) => _vertices.TryGetValue(key, out var vertex)
        ? vertex
        : _vertices[key] = new Vertex(key, OutcomeOf(new(DependentKind.Property, key)));

    private Outcome OutcomeOf(Dependent dependent) =>
        _outcomes.TryGetValue(dependent, out var outcome) ? outcome : _outcomes[dependent] = new Outcome(dependent);

    private void Describe(Vertex vertex, GraphNode node)
    {
        vertex.Node = node;
        vertex.ReadsOthers = node.Reads.Any(read => read.Key != node.Key);
        vertex.Own = [.. DependentsOf(node).Select(OutcomeOf)];
        vertex.AlsoNotified = [.. node.AlsoNotify.Select(VertexOf)];
        vertex.Commands = [.. node.Commands.Select(DependentOf).Select(OutcomeOf)];
    }

    /// <returns>What was found, nearest first. The next search overwrites the list.</returns>
    private List<Outcome> Search(string key, bool isReader)
    {
        _found.Clear();
        if (!_vertices.TryGetValue(key, out var start))
        {
            return _found;
        }

        _search++;
        if (!isReader)
        {
            PassOverWhatIsRaised(start);
        }

        _queue.Enqueue((start, true));
        while (_queue.Count > 0)
        {
            var (vertex, hasChanged) = _queue.Dequeue();
            if (vertex.Search != _search)
            {
                Visit(vertex, hasChanged, listsItself: isReader || vertex != start);
            }
        }

        return _found;
    }

    private void PassOverWhatIsRaised(Vertex start)
    {
        start.AsProperty.Search = _search;

        // A name that the setter raises by hand is heard in its own right, with all that follows from it.
        foreach (var raised in (start.Node?.RaisedByHand ?? []).Select(VertexOf))
        {
            raised.Search = _search;
            raised.AsProperty.Search = _search;
        }
    }

    private void Visit(Vertex vertex, bool hasChanged, bool listsItself)
    {
        vertex.Search = _search;
        foreach (var reader in vertex.Readers)
        {
            _queue.Enqueue((reader, true));
        }

        // A stored property that is only named by [AlsoNotify] was not set, so its own attributes stay quiet.
        if (!hasChanged && !vertex.ReadsOthers)
        {
            return;
        }

        foreach (var own in listsItself ? vertex.Own : [])
        {
            List(own);
        }

        foreach (var named in vertex.AlsoNotified)
        {
            List(named.AsProperty);
            _queue.Enqueue((named, false));
        }

        foreach (var command in vertex.Commands)
        {
            List(command);
        }
    }

    private void List(Outcome outcome)
    {
        if (outcome.Search != _search)
        {
            outcome.Search = _search;
            _found.Add(outcome);
        }
    }

    private EquatableArray<Dependent> InOrderOfRaising(IEnumerable<Outcome> outcomes, IEnumerable<GraphNode> nodes)
    {
        var order = InputsFirst(nodes).Select((vertex, index) => (vertex.Key, index))
            .ToDictionary(pair => pair.Key, pair => pair.index);
        string KeyOf(Dependent dependent) =>
            dependent.Kind == DependentKind.Watcher ? GraphNode.KeyOf(NodeKind.Watcher, dependent.Name) : dependent.Name;

        return [.. outcomes.Select(outcome => outcome.Dependent)
            .OrderBy(dependent => dependent.Kind)
            .ThenBy(dependent => order.TryGetValue(KeyOf(dependent), out int index) ? index : -1)
            .ThenBy(dependent => dependent.Name, StringComparer.Ordinal)];
    }

    // Declaration order, except that what is read comes before its reader. A cycle is cut where it is met.
    private List<Vertex> InputsFirst(IEnumerable<GraphNode> nodes)
    {
        int search = ++_search;
        List<Vertex> order = [];
        var stack = new Stack<(Vertex Vertex, bool IsDone)>(nodes.Reverse().Select(node => (VertexOf(node.Key), false)));
        while (stack.Count > 0)
        {
            var (vertex, isDone) = stack.Pop();
            if (isDone)
            {
                order.Add(vertex);
            }
            else if (vertex.Search != search)
            {
                vertex.Search = search;
                stack.Push((vertex, true));
                Enumerable.Reverse(vertex.Inputs).ToList().ForEach(input => stack.Push((input, false)));
            }
        }

        return order;
    }

    private sealed class Vertex(string key, Outcome asProperty)
    {
        public string Key => key;

        /// <summary>The raising of the key as a property's name.</summary>
        public Outcome AsProperty => asProperty;

        public GraphNode? Node { get; set; }

        public bool ReadsOthers { get; set; }

        /// <summary>What is raised or refreshed for the node itself.</summary>
        public Outcome[] Own { get; set; } = [];

        public Vertex[] AlsoNotified { get; set; } = [];

        public Outcome[] Commands { get; set; } = [];

        public List<Vertex> Readers { get; } = [];

        public List<Vertex> Inputs { get; } = [];

        /// <summary>The last search that came by.</summary>
        public int Search { get; set; }
    }

    /// <summary>A dependent that a search may find.</summary>
    private sealed class Outcome(Dependent dependent)
    {
        public Dependent Dependent => dependent;

        /// <summary>Some change leads to it, so it is among the graph's dependents.</summary>
        public bool IsReached { get; set; }

        public int Index { get; set; }

        /// <summary>The last search that listed it, or passed it over.</summary>
        public int Search { get; set; }
    }
}
