using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace Observant.Tests.Loading;

/// <summary>One class for each kind of generated state. They share their data, so that every maker can make each.</summary>
public interface ISpecimen
{
    int Size { get; set; }

    ObservableCollection<Part> Parts { get; set; }
}

[TrackChanges, DataContract]
public partial class Part
{
    [DataMember] public partial int Weight { get; set; }
}

[TrackChanges, DataContract]
public partial class TrackedSpecimen : ISpecimen
{
    [DataMember] public partial int Size { get; set; }

    [DataMember, TrackDeep] public partial ObservableCollection<Part> Parts { get; set; } = [];
}

[DataContract]
public partial class DerivedTrackedSpecimen : TrackedSpecimen
{
    [DataMember] public virtual partial int Extra { get; set; } = 0;
}

[Notify, DataContract]
public partial class PathSpecimen : ISpecimen
{
    [DataMember] public partial int Size { get; set; }

    [DataMember] public partial ObservableCollection<Part> Parts { get; set; } = [];

    [JsonIgnore] internal int Total => Parts.Sum(part => part.Weight);
}

[DataContract]
public partial class ViewSpecimen : ISpecimen
{
    [DataMember, Notify] private int _size;
    [DataMember, Notify] private ObservableCollection<Part> _parts = [];

    [LiveView]
    [property: JsonIgnore, YamlDotNet.Serialization.YamlIgnore]
    private LiveQuery<Part> HeavyQuery() => Parts.Live().Where(part => part.Weight > Size);
}

[DataContract]
public partial class HookSpecimen : ISpecimen
{
    [DataMember, Notify] private ObservableCollection<Part> _parts = [];

    // Read first, through its setter, and before the field.
    [DataMember, Notify] public partial int Size { get; set; }

    [DoNotNotify] internal int Calls { get; private set; }

    partial void OnPartsCollectionChanged(NotifyCollectionChangedEventArgs e) => Calls++;
}

[Notify, Deferrable, DataContract]
public partial class DeferringSpecimen : ISpecimen
{
    [DataMember] public partial int Size { get; set; }

    [DataMember] public partial ObservableCollection<Part> Parts { get; set; } = [];
}

[Notify, Dispatch, DataContract]
public partial class DispatchingSpecimen : ISpecimen
{
    [DataMember] public partial int Size { get; set; }

    [DataMember] public partial ObservableCollection<Part> Parts { get; set; } = [];
}

[DataContract]
public partial class ExposingSpecimen : ISpecimen
{
    [DataMember, Notify] private int _size;

    [DataMember, ExposeReadOnly(Name = "Shown")]
    [property: JsonIgnore, YamlDotNet.Serialization.YamlIgnore]
    private readonly ObservableCollection<Part> _parts = [];

    public ObservableCollection<Part> Parts
    {
        get => _parts;
        set => Unsafe.AsRef(in _parts) = value;
    }
}

[DataContract]
public class HandWrittenBase : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler PropertyChanged;

    [DataMember]
    public int Size
    {
        get;
        set
        {
            field = value;
            OnPropertyChanged(nameof(Size));
        }
    }

    protected void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
}

[Notify, DataContract]
public partial class InheritingSpecimen : HandWrittenBase, ISpecimen
{
    [DataMember] public partial ObservableCollection<Part> Parts { get; set; } = [];

    internal int Twice => Size * 2;

    internal int Total => Parts.Sum(part => part.Weight);
}
