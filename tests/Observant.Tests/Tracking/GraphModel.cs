using System.Collections.ObjectModel;

namespace Observant.Tests.Tracking;

/// <summary>Works out every answer about a graph of nodes from scratch, by comparing it with a deep copy.</summary>
internal sealed class GraphModel(Node[] nodes)
{
    private readonly List<Edge> _edgesByAge = [];
    private List<Edge> _deepEdges = [];

    public Dictionary<Node, Copy> Originals { get; } = nodes.ToDictionary(node => node, Copy.Of);

    /// <summary>Takes the edges oldest first, and leaves out each that would close a cycle.</summary>
    public void FindDeepEdges()
    {
        var held = nodes.SelectMany(node => Copy.Of(node).Edges(node)).ToList();
        _edgesByAge.RemoveAll(edge => !held.Contains(edge) && !IsOriginal(edge));
        _edgesByAge.AddRange([.. held.Except(_edgesByAge)]);
        _deepEdges = [];
        foreach (var edge in _edgesByAge.Where(held.Contains))
        {
            if (!Below(edge.Child).Contains(edge.Owner))
            {
                _deepEdges.Add(edge);
            }
        }
    }

    public HashSet<Node> Below(Node root) => Reach(root, node => _deepEdges.Where(edge => edge.Owner == node));

    public HashSet<Node> OriginallyBelow(Node root) => Reach(root, node => Originals[node].Edges(node));

    public bool IsChanged(Node node) => Copy.Members.Any(member => HasChanged(node, member));

    public bool HasChanged(Node node, string member) =>
        Copy.Of(node).Differs(Originals[node], member)
        || _deepEdges.Any(edge => edge.Owner == node && edge.Member == member && IsChanged(edge.Child));

    /// <summary>Every path to a change. Where nothing is shared, this is exactly what the tracker must list.</summary>
    public IEnumerable<string> AllPaths(Node node)
    {
        var copy = Copy.Of(node);
        foreach (string member in Copy.Members)
        {
            var inner = copy.Places(node)
                .Where(place => place.Edge.Member == member && _deepEdges.Contains(place.Edge) && IsOriginal(place.Edge))
                .SelectMany(place => AllPaths(place.Edge.Child).Select(path => $"{place.Path}.{path}"));
            foreach (string path in copy.Differs(Originals[node], member) ? inner.Prepend(member) : inner)
            {
                yield return path;
            }
        }
    }

    public bool SharesNothing(Node root) =>
        Below(root).Sum(node => Copy.Of(node).Edges(node).Count(_deepEdges.Contains)) == Below(root).Count - 1;

    private static HashSet<Node> Reach(Node root, Func<Node, IEnumerable<Edge>> edges)
    {
        List<Node> reached = [root];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange([.. edges(reached[i]).Select(edge => edge.Child).Except(reached)]);
        }

        return [.. reached];
    }

    private bool IsOriginal(Edge edge) => Originals[edge.Owner].Edges(edge.Owner).Contains(edge);

    public sealed record Edge(Node Owner, string Member, Node Child);

    public sealed class Copy(int value, Node left, Node right, ObservableCollection<Node> list)
    {
        public static readonly string[] Members = ["Value", "Left", "Right", "Items"];

        private readonly object[] _values = [value, left, right, list];

        public Node[] Items { get; } = [.. list ?? []];

        public static Copy Of(Node node) => new(node.Value, node.Left, node.Right, node.Items);

        public bool Differs(Copy other, string member) =>
            !Equals(_values[Array.IndexOf(Members, member)], other._values[Array.IndexOf(Members, member)])
            || (member == "Items" && !Items.SequenceEqual(other.Items));

        public bool Matches(Node node) => !Members.Any(member => Of(node).Differs(this, member));

        public IEnumerable<Edge> Edges(Node owner) => Places(owner).Select(place => place.Edge);

        public IEnumerable<(Edge Edge, string Path)> Places(Node owner) =>
            Items.Select((item, index) => (Edge: new Edge(owner, "Items", item), Path: $"Items[{index}]"))
                .Prepend((new Edge(owner, "Right", (Node)_values[2]), "Right"))
                .Prepend((new Edge(owner, "Left", (Node)_values[1]), "Left"))
                .Where(place => place.Item1.Child is not null);
    }
}
