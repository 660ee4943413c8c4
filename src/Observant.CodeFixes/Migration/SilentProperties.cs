using Observant.Generators.Model;

namespace Observant.CodeFixes.Migration;

/// <summary>Says why raising a computed property for more changes than before would do more than refresh a binding.</summary>
internal sealed class SilentProperties
{
    private readonly ConvertedClass _original;
    private readonly HashSet<string> _unstartable;
    private readonly HashSet<string> _lazy;
    private readonly HashSet<string> _forwarded;
    private readonly bool _isHeardBlindly;

    /// <param name="nodes">Those of the class once it is converted.</param>
    public SilentProperties(ConvertedClass original, List<GraphNode> nodes, Plan plan, bool canInitialize)
    {
        var getters = new ActiveGetters(original);
        _original = original;
        _unstartable = canInitialize
            ? []
            : Readers(nodes, read => read is PathRead || (read is HeardRead && plan.HearsBySubscribing));
        _lazy = Readers(nodes, read => read is PathRead path && getters.AreOn(path));
        var namesakes = nodes.FindAll(HasChildsName);
        _forwarded = namesakes.Count > 0 && DoubleRaises.AreForwardedBy(original) ? [.. namesakes.Select(node => node.Key)] : [];
        _isHeardBlindly = BlindListeners.Hear(original);
    }

    /// <summary>The comment for the property's <c>[DoNotNotify]</c>, or null if it needs none.</summary>
    /// <param name="gainsEvents">Inference would raise it for a change for which nothing did.</param>
    public string? Why(string property, bool gainsEvents) => property switch
    {
        _ when gainsEvents && HeldValues.MayBeHeld(_original.PropertyNamed(property)!.Type) =>
            "A control may hold on to this value, and be reset when it is raised.",
        _ when gainsEvents && _isHeardBlindly => "This class acts on every name that it raises.",
        _ when _unstartable.Contains(property) => "Following it needs InitializeObservant() in every constructor.",
        _ when _lazy.Contains(property) => "Following it would run a lazy getter early.",
        _ when _forwarded.Contains(property) => "This class forwards a child's event of the same name.",
        _ => null,
    };

    private static bool HasChildsName(GraphNode node) =>
        node.Reads.OfType<PathRead>().Any(path => path.Links.Any(link => link.Name == node.Key));

    // What reads a silent property is still raised, so it has to be silent too.
    private static HashSet<string> Readers(List<GraphNode> nodes, Func<Read, bool> isUnwanted)
    {
        var found = new HashSet<string>();
        var next = nodes.FindAll(node => node.Reads.Any(isUnwanted));
        while (next.Count > 0)
        {
            found.UnionWith(next.Select(node => node.Key));
            next = nodes.FindAll(node =>
                !found.Contains(node.Key) && node.Reads.OfType<NodeRead>().Any(read => found.Contains(read.Target)));
        }

        return found;
    }
}
