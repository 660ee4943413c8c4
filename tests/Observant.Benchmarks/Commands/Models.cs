using System.Reactive.Linq;
using System.Windows.Input;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Observant.Benchmarks.Graphs;
using ReactiveUI;

namespace Observant.Benchmarks.Commands;

/// <summary>A guarded command, and a search whose quiet time is too long to end during a benchmark.</summary>
internal interface IForm
{
    const int QuietTime = 3_600_000;

    int Count { get; set; }

    int Search { get; set; }

    ICommand Save { get; }
}

internal sealed partial class ObservantForm : IForm
{
    [Notify] public partial int Count { get; set; }

    [Notify] public partial int Search { get; set; }

    public int Runs { get; private set; }

    ICommand IForm.Save => SaveCommand;

    private bool CanSave => Count % 2 == 0;

    [Command(CanExecute = nameof(CanSave))]
    private void Save() => Runs++;

    [Watch(nameof(Search), Debounce = IForm.QuietTime)]
    private void Find() => Runs++;
}

internal sealed partial class ToolkitForm : ObservableObject, IForm
{
    [ObservableProperty, NotifyCanExecuteChangedFor(nameof(SaveCommand))] public partial int Count { get; set; }

    /// <summary>The Toolkit has no debounce.</summary>
    public int Search { get; set; }

    public int Runs { get; private set; }

    ICommand IForm.Save => SaveCommand;

    private bool CanSave => Count % 2 == 0;

    [RelayCommand(CanExecute = nameof(CanSave))]
    private void Save() => Runs++;
}

internal sealed class ReactiveForm : ReactiveObject, IForm
{
    public ReactiveForm()
    {
        Save = ReactiveCommand.Create(() => { Runs++; }, Observable.Select(this.WhenAnyValue(form => form.Count), count => count % 2 == 0));
        Observable.Throttle(this.WhenAnyValue(form => form.Search), TimeSpan.FromMilliseconds(IForm.QuietTime))
            .Subscribe(new Observer<int>(_ => Runs++));
    }

    public int Count { get; set => this.RaiseAndSetIfChanged(ref field, value); }

    public int Search { get; set => this.RaiseAndSetIfChanged(ref field, value); }

    public int Runs { get; private set; }

    public ICommand Save { get; }
}
