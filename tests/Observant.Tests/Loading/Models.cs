using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant.Tests.Loading;

[TrackChanges]
internal sealed partial class Basket : IEditableObject
{
    [Notify] private string _status = "";
    [Notify, TrackDeep] private Part _lid = new();

    public partial string Note { get; set; } = "";

    [TrackDeep] public partial ObservableList<Part> Parts { get; set; } = [];

    [TrackDeep] public partial ObservableCollection<int> Codes { get; } = [];

    [TrackDeep] public partial Gauge Gauge { get; set; } = new();

    public int Total => Lid.Weight + Parts.Sum(part => part.Weight);

    [DoNotNotify] public string Paths => string.Join(" ", GetChanges().Select(change => change.Path));

    [Untracked] public int NoteHooks { get; private set; }

#pragma warning disable OBS0030 // Writing past the setters is the point.
    public void WriteFields(string status, Part lid) => (_status, _lid) = (status, lid);
#pragma warning restore OBS0030

    partial void OnNoteChanged() => NoteHooks++;
}

/// <summary>A child that tracks itself.</summary>
internal sealed class Gauge : IRevertibleChangeTracking, INotifyPropertyChanged
{
    private int _original;

    public event PropertyChangedEventHandler PropertyChanged;

    public int Level
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, new(nameof(Level)));
        }
    }

    public bool IsChanged => Level != _original;

    public void AcceptChanges() => _original = Level;

    public void RejectChanges() => Level = _original;
}

internal sealed class Map<TKey, TValue> : Dictionary<TKey, TValue>, INotifyCollectionChanged
{
    public event NotifyCollectionChangedEventHandler CollectionChanged;

    public void Put(TKey key, TValue value)
    {
        this[key] = value;
        CollectionChanged?.Invoke(this, new(NotifyCollectionChangedAction.Reset));
    }
}
