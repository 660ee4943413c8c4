using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>What is read from an object at one point of a class's paths, as far as one of its events tells of it.</summary>
internal sealed class Place
{
    private Place(Topic topic, IEnumerable<PathNode> nodes)
    {
        Topic = topic;
        Nodes = [.. nodes.OrderBy(node => node.Next.Length == 0)];
        BranchCount = Nodes.Count(node => node.Next.Length > 0);
    }

    public Topic Topic { get; }

    /// <summary>Those through which paths go on come first. The items of a collection are one node.</summary>
    public PathNode[] Nodes { get; }

    public int BranchCount { get; }

    public static Place[] For(PathNode[] nodes) =>
    [
        .. nodes.Any(IsProperty) ? [new Place(Topic.Properties, nodes.Where(IsProperty))] : Array.Empty<Place>(),
        .. nodes.Where(node => !IsProperty(node)).Select(node => new Place(Topic.Items, [node])),
    ];

    /// <summary><see cref="Hookup.None"/> if the object does not tell of what is read here.</summary>
    public Hookup HookupFor(object source)
    {
        if (Topic == Topic.Items)
        {
            return SourceHandlers.ReportsItems(source) ? SourceHandlers.HookupForItems(source) : Hookup.None;
        }

        if (source is not INotifyPropertyChanged)
        {
            return Hookup.None;
        }

        var type = source.GetType();
        foreach (var node in Nodes)
        {
            if (node.OwnSender == type)
            {
                return Hookup.BySender;
            }
        }

        return Hookup.Bound;
    }

    /// <summary>What reads one name. Null if that takes more than one node, as the empty name may.</summary>
    public Dependent[]? DependentsOf(string? name)
    {
        Dependent[]? found = null;
        foreach (var node in Nodes)
        {
            if (node.Name == name)
            {
                if (found is not null)
                {
                    return null;
                }

                found = node.Dependents;
            }
        }

        return found ?? (string.IsNullOrEmpty(name) ? null : []);
    }

    /// <summary>Null if every path ends here.</summary>
    public Branch? NewBranch() =>
        BranchCount == 0 ? null : Topic == Topic.Items ? new ItemsBranch(this) : new PropertyBranch(this);

    private static bool IsProperty(PathNode node) => node.Name is not null;
}
