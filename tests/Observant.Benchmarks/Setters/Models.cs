using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;
using ReactiveUI;

// Fody would otherwise rewrite the other contenders' setters too.
[assembly: PropertyChanged.FilterType(@"\.FodyModel$")]

namespace Observant.Benchmarks.Setters;

/// <summary>The best that can be written by hand: sealed, cached event args, no helper and no base class.</summary>
internal sealed class HandWrittenModel : INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs NumberChanged = new(nameof(Number));
    private static readonly PropertyChangedEventArgs TextChanged = new(nameof(Text));

    public event PropertyChangedEventHandler PropertyChanged;

    public int Number
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                PropertyChanged?.Invoke(this, NumberChanged);
            }
        }
    }

    public string Text
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                PropertyChanged?.Invoke(this, TextChanged);
            }
        }
    }
}

[Notify]
internal sealed partial class ObservantModel
{
    public partial int Number { get; set; }

    public partial string Text { get; set; }
}

internal sealed partial class ToolkitModel : ObservableObject
{
    [ObservableProperty] public partial int Number { get; set; }

    [ObservableProperty] public partial string Text { get; set; }
}

#pragma warning disable CS0067 // Fody weaves in the code that raises the event.
internal sealed class FodyModel : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler PropertyChanged;

    public int Number { get; set; }

    public string Text { get; set; }
}

#pragma warning restore CS0067

internal sealed class ReactiveModel : ReactiveObject
{
    public int Number { get; set => this.RaiseAndSetIfChanged(ref field, value); }

    public string Text { get; set => this.RaiseAndSetIfChanged(ref field, value); }
}
