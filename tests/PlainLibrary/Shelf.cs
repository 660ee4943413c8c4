using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace PlainLibrary;

public class Furniture<TTag>
{
    public virtual TTag? Tag { get; set; }

    public virtual int Weight { get; protected internal set; }

    public virtual string Maker { get; set; } = "";

    public void Load(int weight) => Weight += weight;
}

public class Shelf : Furniture<string>
{
    private readonly Collection<string> _labels = ["first"];
    private readonly HashSet<int> _codes = [1];

    public Shelf() => Size = 1;

    /// <summary>Never more than 10.</summary>
    public virtual int Size { get; set => field = Math.Min(value, 10); }

    public sealed override string Maker { get; set; } = "";

    [AllowNull]
    public virtual string Room { get => field ?? "hall"; set; }

    [Obsolete("A twin that overrode this would not compile.", error: true)]
    public virtual int Depth { get; set; }

    public int Plain { get; set; }

    public virtual IList<string> Notes { get; set; } = [];

    public ReadOnlyCollection<string> Labels => new(_labels);

    public int CodeCount => _codes.Count;

    public virtual ICollection<int> Codes => _codes;

    protected virtual ICollection<string> LabelsCollection => _labels;

    public void Label(string text) => LabelsCollection.Add(text);

    public void Unlabel(string text) => LabelsCollection.Remove(text);
}
