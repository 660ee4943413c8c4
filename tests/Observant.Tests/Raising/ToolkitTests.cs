using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Observant.Tests.Properties;

namespace Observant.Tests.Raising;

public partial class ToolkitTests
{
    [Fact]
    public void Both_generators_share_a_class_and_its_base()
    {
        var editor = new Editor();

        Assert.Equal("?Text Text Size ?Zoom Zoom Size", Events.Of(editor, () => (editor.Text, editor.Zoom) = ("a", 2)));
    }

    [Fact]
    public void The_Toolkits_commands_are_refreshed()
    {
        var editor = new Editor();
        List<string> refreshed = [];
        editor.SaveCommand.CanExecuteChanged += (_, _) => refreshed.Add($"save {editor.SaveCommand.CanExecute(null)}");
        editor.SendCommand.CanExecuteChanged += (_, _) => refreshed.Add("send");

        editor.Text = "a";

        Assert.Equal(["save True", "send"], refreshed);
    }

    [Fact]
    public void The_Toolkits_class_attributes_supply_the_event()
    {
        var (observable, notifying) = (new Observable(), new Notifying());

        Assert.Equal("?Size Size", Events.Of(observable, () => observable.Size = 1));
        Assert.Equal("Size", Events.Of(notifying, () => notifying.Size = 1));
    }

    [Notify]
    private sealed partial class Editor : ObservableObject
    {
        [NotifyCanExecute(nameof(SaveCommand), nameof(SendCommand))] public partial string Text { get; set; } = "";

        [ObservableProperty] public partial int Zoom { get; set; }

        public int Size => Text.Length * Zoom;

        private bool CanSave() => Text != "";

        [RelayCommand(CanExecute = nameof(CanSave))]
        private void Save() => Text = "";

        [RelayCommand]
        private Task OnSendAsync(int times) => Task.Delay(times * Size);
    }

    [ObservableObject]
    private sealed partial class Observable : Progress<int>
    {
        [Notify] private int _size;
    }

    [INotifyPropertyChanged]
    private sealed partial class Notifying : Progress<int>
    {
        [Notify] private int _size;
    }
}
