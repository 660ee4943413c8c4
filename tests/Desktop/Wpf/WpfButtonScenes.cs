using System.Windows.Controls;
using System.Windows.Input;

namespace Observant.Desktop.Wpf;

public sealed class WpfButtonScenes : ButtonScenes
{
    protected override Task Run(Action<Buttons> scene) => UiThread.Wpf(() => scene(new Buttons(Bind, UiThread.PumpWpf)));

    private static BoundButton Bind(ICommand command, object? parameter)
    {
        var button = new ClickableButton { Command = command, CommandParameter = parameter };
        return new BoundButton(() => button.IsEnabled, button.Press);
    }

    private sealed class ClickableButton : Button
    {
        public void Press() => OnClick();
    }
}
