using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.Benchmarks.Graphs;

/// <summary>An object with one computed property, and a way to change what that reads.</summary>
internal interface IOwner : INotifyPropertyChanged
{
    int Shown { get; }

    /// <summary>Adds one to a child's value, and so to <see cref="Shown"/>.</summary>
    void ChangeChild();
}

/// <summary>The child of every contender.</summary>
[Notify]
internal sealed partial class Child
{
    public partial int Value { get; set; }

    public static ObservableCollection<Child> Four() => [new(), new(), new(), new()];
}

[Notify]
internal sealed partial class PathOwner : IOwner
{
    public partial Child Child { get; set; } = new();

    public int Shown => Child.Value;

    public void ChangeChild() => Child.Value++;
}

[Notify]
internal sealed partial class TotalOwner : IOwner
{
    public ObservableCollection<Child> Items { get; } = Child.Four();

    public int Shown => Items.Sum(item => item.Value);

    public void ChangeChild() => Items[1].Value++;
}

[TrackChanges]
internal sealed partial class TrackedLine
{
    public partial string Name { get; set; } = "";

    public partial decimal Amount { get; set; }
}

/// <summary>Loaded as a store would load it: four lines are added and accepted.</summary>
[TrackChanges]
internal sealed partial class TrackedOrder : IOwner
{
    [ExposeReadOnly, TrackDeep] private readonly ObservableList<TrackedLine> _lines = [];

    public partial string Customer { get; set; } = "";

    public int Shown => (int)Lines.Sum(line => line.Amount);

    public static TrackedOrder Load()
    {
        var order = new TrackedOrder { Customer = "Ada" };
        for (int i = 0; i < 4; i++)
        {
            order._lines.Add(new TrackedLine { Name = "Lamp", Amount = 1 });
        }

        order.AcceptChanges();
        return order;
    }

    public void ChangeChild() => _lines[1].Amount++;
}
