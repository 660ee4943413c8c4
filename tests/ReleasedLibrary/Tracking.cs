using System.ComponentModel;
using Observant;

namespace ReleasedLibrary;

[TrackChanges]
public partial class Line
{
    [Notify] private int _quantity = 1;

    public partial int Price { get; set; }

    public partial string Note { get; set; } = "";

    public int Amount => Price * Quantity;

    public bool IsPriceChanged => HasChanged(nameof(Price));
}

[TrackChanges]
public partial class Order : IEditableObject
{
    [ExposeReadOnly, TrackDeep] private readonly ObservableList<Line> _lines = [];

    [TrackDeep] public partial Line? Gift { get; set; }

    public partial string Customer { get; set; } = "";

    [Untracked] public partial int Rejects { get; private set; }

    public int Total => Lines.Sum(line => line.Amount);

    public bool CanSave => IsChanged;

    public void Add(Line line) => _lines.Add(line);

    partial void OnChangesRejected() => Rejects++;
}
