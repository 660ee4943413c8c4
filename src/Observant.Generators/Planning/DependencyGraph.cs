using Observant.Generators.Model;

namespace Observant.Generators.Planning;

/// <summary>Joins a class's nodes up, and answers what must be raised or refreshed when one of them changes.</summary>
internal sealed class DependencyGraph
{
    private readonly Dictionary<string, Vertex> _vertices = [];
    private readonly Dictionary<Dependent, int> _indexes = [];
    private int _search;

    /// <param name="sources">The keys that can change by themselves. Only what they lead to is listed.</param>
    /// <param name="readers">The keys of the nodes that read something outside the graph.</param>
    public DependencyGraph(IReadOnlyList<GraphNode> nodes, IEnumerable<string> sources, IEnumerable<string> readers)
    {
        foreach (var node in nodes)
        {
            VertexOf(node.Key).Node = node;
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

        var found =
            new HashSet<Dependent>(sources.SelectMany(Search).Concat(readers.SelectMany(key => Search(key, isReader: true))));
        var order = InputsFirst(nodes).Select((vertex, index) => (vertex.Key, index))
            .ToDictionary(pair => pair.Key, pair => pair.index);
        string KeyOf(Dependent dependent) =>
            dependent.Kind == DependentKind.Watcher ? GraphNode.KeyOf(NodeKind.Watcher, dependent.Name) : dependent.Name;

        Dependents = [.. found.OrderBy(dependent => dependent.Kind)
            .ThenBy(dependent => order.TryGetValue(KeyOf(dependent), out int index) ? index : -1)
            .ThenBy(dependent => dependent.Name, StringComparer.Ordinal)];
        foreach (var dependent in Dependents)
        {
            _indexes.Add(dependent, _indexes.Count);
        }
    }

    public EquatableArray<Dependent> Dependents { get; }

    /// <summary>
    /// What follows a change of a property: views, the names that it asks for as written, inferred names, then commands.
    /// </summary>
    public IEnumerable<int> After(string key)
    {
        if (!_vertices.TryGetValue(key, out var vertex))
        {
            return [];
        }

        var asked = vertex.Node?.AlsoNotify ?? [];
        return Search(key).Select((dependent, found) => (dependent, found, index: _indexes[dependent]))
            .OrderBy(each => each.dependent.Kind)
            .ThenBy(each => each.dependent.Kind == DependentKind.Command || asked.Contains(each.dependent.Name)
                ? each.found - _indexes.Count
                : each.index)
            .Select(each => each.index);
    }

    /// <summary>What follows a change of something that a node reads, the node itself included.</summary>
    public IEnumerable<int> From(string key) => Search(key, isReader: true).Select(dependent => _indexes[dependent]);

    private static Dependent DependentOf(GraphNode node) => node.Kind switch
    {
        NodeKind.LiveView => new(DependentKind.LiveView, node.Subject!),
        NodeKind.Override => new(DependentKind.Override, node.Subject!) { IsEager = node.IsEager },
        NodeKind.Guard => new(DependentKind.Guard, node.Subject!),
        NodeKind.Watcher => new(DependentKind.Watcher, node.Subject!),
        NodeKind.Check => new(DependentKind.Check, node.Subject!),
        _ => new(DependentKind.Property, node.Key),
    };

    private static Dependent DependentOf(CommandModel command) =>
        command.IsGenerated ? new(DependentKind.Guard, command.Member) : new(DependentKind.Command, command.Member, command);

    private Vertex VertexOf(string key) => _vertices.TryGetValue(key, out var vertex) ? vertex : _vertices[key] = new Vertex(key);

    private List<Dependent> Search(string key) => Search(key, isReader: false);

    private List<Dependent> Search(string key, bool isReader)
    {
        List<Dependent> found = [];
        if (!_vertices.TryGetValue(key, out var start))
        {
            return found;
        }

        int search = ++_search;
        HashSet<Dependent> listed = isReader ? [] : [new(DependentKind.Property, key)];
        void List(Dependent dependent)
        {
            if (listed.Add(dependent))
            {
                found.Add(dependent);
            }
        }

        // A name that the setter raises by hand is heard in its own right, with all that follows from it.
        foreach (string name in isReader ? [] : start.Node?.RaisedByHand ?? [])
        {
            VertexOf(name).Search = search;
            listed.Add(new(DependentKind.Property, name));
        }

        var queue = new Queue<(Vertex Vertex, bool HasChanged)>([(start, true)]);
        while (queue.Count > 0)
        {
            var (vertex, hasChanged) = queue.Dequeue();
            if (vertex.Search == search)
            {
                continue;
            }

            vertex.Search = search;
            vertex.Readers.ForEach(reader => queue.Enqueue((reader, true)));

            // A stored property that is only named by [AlsoNotify] was not set, so its own attributes stay quiet.
            if (vertex.Node is not { } node || !(hasChanged || node.Reads.Any(read => read.Key != node.Key)))
            {
                continue;
            }

            if (node.Kind != NodeKind.Silent && (isReader || vertex != start))
            {
                List(DependentOf(node));
                if (node.Kind == NodeKind.Check)
                {
                    List(new(DependentKind.Verdict, node.Subject!));
                }
            }

            foreach (string name in node.AlsoNotify)
            {
                List(new(DependentKind.Property, name));
                queue.Enqueue((VertexOf(name), false));
            }

            node.Commands.ToList().ForEach(command => List(DependentOf(command)));
        }

        return found;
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

    private sealed class Vertex(string key)
    {
        public string Key => key;

        public GraphNode? Node { get; set; }

        public List<Vertex> Readers { get; } = [];

        public List<Vertex> Inputs { get; } = [];

        /// <summary>The last search that came by.</summary>
        public int Search { get; set; }
    }
}
