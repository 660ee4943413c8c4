using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// Gives each dependent at most one report: its own first, or else the first of the helpers that it reads through.
/// </summary>
internal static class ReadReports
{
    /// <param name="isDependent">Whether anything is done when a node changes. Such a node speaks for itself.</param>
    /// <param name="isVouchedFor">Whether the user raises the node, or has listed its reads.</param>
    public static List<GraphNode> OneForEach(
        Dictionary<string, GraphNode> nodes, Func<GraphNode, bool> isDependent, Func<GraphNode, bool> isVouchedFor)
    {
        if (nodes.Values.All(node => node.Unfollowed.Count == 0))
        {
            return [.. nodes.Values];
        }

        Problem? First(GraphNode dependent)
        {
            HashSet<string> seen = [dependent.Key];
            if (dependent.Kind == NodeKind.Override)
            {
                seen.Add(OverridableMember.InheritedKey(dependent.Subject!));
            }

            for (var waiting = new Queue<GraphNode>([dependent]); waiting.Count > 0;)
            {
                var node = waiting.Dequeue();
                if (isVouchedFor(node) || (node != dependent && isDependent(node)))
                {
                    continue;
                }

                if (node.Unfollowed.Count > 0)
                {
                    return node.Unfollowed[0];
                }

                foreach (var read in node.Reads.OfType<NodeRead>()
                    .Where(read => seen.Add(read.Target) && nodes.ContainsKey(read.Target)))
                {
                    waiting.Enqueue(nodes[read.Target]);
                }
            }

            return null;
        }

        return [.. nodes.Values.Select(node =>
            node with { Unfollowed = isDependent(node) && First(node) is { } problem ? [problem] : [] })];
    }
}
