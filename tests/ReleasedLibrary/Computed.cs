using System.Collections.ObjectModel;
using Observant;

namespace ReleasedLibrary;

[Notify]
public partial class Node
{
    public partial Node? Parent { get; set; }

    public partial int Offset { get; set; }

    public ObservableCollection<Node> Children { get; } = [];

    public int Depth => Offset + (Parent?.Depth ?? 0);

    public int Below => Children.Sum(child => child.Offset);
}

[Notify]
public partial class LabelledNode : Node
{
    public string Label => $"at {Depth}";
}
