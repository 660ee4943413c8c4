using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Model;

namespace Observant.CodeFixes.Migration;

/// <summary>Finds the computed properties whose new notifications would do more than refresh a binding.</summary>
internal static class SilentProperties
{
    /// <param name="type">The class as it is once converted.</param>
    public static IEnumerable<PropertyDeclarationSyntax> Of(
        ConvertedClass original, MigrationScope scope, INamedTypeSymbol type, Plan plan, bool canInitialize)
    {
        var nodes = scope.NodesOf(type).ToList();
        var inferred = new HashSet<string>(nodes
            .Where(node => node is { Kind: NodeKind.Computed, Reads.Count: > 0 }).Select(node => node.Key)
            .Intersect(plan.Dependents.Select(dependent => dependent.Name)));

        // A class that Observant generated for already has had these notifications all along.
        if (inferred.Count == 0 || original.Untouched.Scope.PlanOf(original.Untouched.Type)?.Output?.Type.Raising is not null)
        {
            return [];
        }

        if (!BlindListeners.Hear(original))
        {
            var getters = new ActiveGetters(original);
            var silent = Readers(nodes, read => read switch
            {
                PathRead path => !canInitialize || getters.AreOn(path),
                HeardRead => !canInitialize && plan.HearsBySubscribing,
                _ => false,
            });
            silent.UnionWith(HandRaisedNames.Of(original));
            silent.UnionWith(HandRaisedNames.AreForwardedBy(original) ? nodes.Where(HasChildsName).Select(node => node.Key) : []);
            inferred.IntersectWith(silent);
        }

        return Lineage.WrittenParts(original.Type).SelectMany(part => part.Members.OfType<PropertyDeclarationSyntax>())
            .Where(property => property.ExplicitInterfaceSpecifier is null && inferred.Remove(property.Identifier.ValueText))
            .ToList();
    }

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
