using System.Collections.ObjectModel;
using System.Collections.Specialized;
using Observant;

namespace ReleasedLibrary;

[Notify]
public partial class Board
{
    [ExposeReadOnly] private readonly ObservableList<Line> _lines = [];
    [ExposeReadOnly] private readonly ConcurrentObservableList<string> _log = [];
    [ExposeReadOnly] private readonly HashSet<string> _tags = ["new"];

    public partial Gauge Least { get; set; } = new();

    public int Shown => Matches.Count;

    [LiveView] private LiveQuery<Line> MatchesQuery => _lines.Live().Where(line => line.Price >= Least.Level);

    public void Add(IEnumerable<Line> lines) => _lines.AddRange(lines);

    partial void OnLinesCollectionChanged(NotifyCollectionChangedEventArgs e) => _log.Add(e.Action.ToString());
}

[Dispatch]
public partial class Feed
{
    [Notify] private int _loaded;
    [ExposeReadOnly] private readonly ObservableCollection<string> _rows = [];

    public int Longest => Rows.Select(row => row.Length).DefaultIfEmpty().Max();

    public void Add(string row)
    {
        _rows.Add(row);
        Loaded++;
    }
}

public class Shelf
{
    private readonly Collection<string> _labels = [];

    public virtual int Size { get; set; }

    public ReadOnlyCollection<string> Labels => new(_labels);

    protected virtual ICollection<string> LabelsCollection => _labels;

    public void Grow() => LabelsCollection.Add($"Row {++Size}");
}

[NotifyOverrides, OverrideCollection("LabelsCollection", ExposeAs = "Labels")]
public sealed partial class BindableShelf : Shelf;
