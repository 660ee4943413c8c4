using System.Collections.ObjectModel;

namespace Observant.GridScenes;

/// <summary>The manual's example of <c>[Dispatch]</c>.</summary>
[Dispatch]
public partial class Feed
{
    [Notify] private int _loaded;
    [ExposeReadOnly] private readonly ObservableCollection<string> _rows = new();

    public int Longest => Rows.Select(row => row.Length).DefaultIfEmpty().Max();

    public void Load(IEnumerable<string> rows)
    {
        foreach (string row in rows)
        {
            _rows.Add(row);
            Loaded++;
        }
    }
}
