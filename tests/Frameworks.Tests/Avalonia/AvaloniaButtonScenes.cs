using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Threading;

namespace Observant.Frameworks.OnAvalonia;

public sealed class AvaloniaButtonScenes : ButtonScenes
{
    protected override Task Run(Action<Buttons> scene) => TestApp.Run(() =>
    {
        var panel = new StackPanel();
        var window = new Window { Content = panel };
        window.Show();
        scene(new Buttons((command, parameter) => Bind(panel, command, parameter), () => Dispatcher.UIThread.RunJobs()));
        window.Close();
    });

    private static BoundButton Bind(Panel panel, ICommand command, object? parameter)
    {
        var button = new ClickableButton { Command = command, CommandParameter = parameter };
        panel.Children.Add(button);
        return new BoundButton(() => button.IsEffectivelyEnabled, button.Press);
    }

    private sealed class ClickableButton : Button
    {
        public void Press() => OnClick();
    }
}
