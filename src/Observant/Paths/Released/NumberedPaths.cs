using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

/// <summary>Turns the paths of a class that version 1.0 generated, which knows its dependents by number, into a tree.</summary>
internal sealed class NumberedPaths
{
    private static readonly ConditionalWeakTable<PathStep[][], PathTree> Trees = new();

    private readonly Dictionary<int, Dependent> _dependents = [];

    public static PathTree TreeOf(PathStep[][] roots) => Trees.GetValue(roots, static key => new PathTree(
        static (watcher, root) => ((PathWatcher)watcher).ReadRoot(root), Array.ConvertAll(key, new NumberedPaths().NodesOf)));

    private PathNode[] NodesOf(PathStep[] steps) => Array.ConvertAll(steps, NodeOf);

    private PathNode NodeOf(PathStep step)
    {
        var dependents = Array.ConvertAll(step.Dependents, DependentAt);
        if (step.Name is null)
        {
            return PathNode.Items(dependents).Each(NodesOf(step.Next));
        }

        var node = PathNode.Property(step.Name, dependents);
        return step.Read is null ? node : node.Then(step.Read, NodesOf(step.Next));
    }

    private Dependent DependentAt(int index) =>
        _dependents.TryGetValue(index, out var known) ? known : _dependents[index] = new NumberedDependent(index);

    /// <summary>Its name is learnt from the first raise that leaves no doubt of it.</summary>
    private sealed class NumberedDependent(int index) : Dependent(index, name: null)
    {
        internal override void Raise(object target) => ((PathWatcher)target).Raise(Rank);

        internal override object? SenderFor(object target) => ((PathWatcher)target).Raise.Target;

        internal override bool TakesForNewChange(object target, string? name) => false;

        internal override void NoteOnlyEvent(string? name) => Name = name;
    }
}
