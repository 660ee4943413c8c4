using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Observant;

namespace ReleasedLibrary;

[Sortable]
public partial class Gauge : INotifyPropertyChanging
{
    [Notify(Virtual = true), AlsoNotify("Reading")] private int _level;
    [Notify(Comparer = typeof(EqualityComparer<string>))] private string _unit = "";

    public List<string> Log { get; } = [];

    public string Text => $"{Level} {Unit}";

    public int Reading => Log.Count;

    private partial int CoerceLevel(int value) => Math.Clamp(value, 0, 10);

    partial void OnLevelChanged(int oldValue, int newValue) => Log.Add($"{oldValue} to {newValue}");
}

[Notify]
public sealed partial record Point
{
    public partial int X { get; set; }

    public int Twice => X * 2;
}

[Notify, Deferrable]
public partial class Box
{
    public partial int Width { get; set; }

    public partial int Height { get; set; }

    public int Area => Width * Height;
}

public partial class Sender : ObservableObject
{
    [Notify] private Gauge _gauge = new();

    public RelayCommand Send { get; } = new(() => { });

    [NotifyCanExecute(nameof(Send))]
    public bool CanSend => Gauge.Level > 0;
}
