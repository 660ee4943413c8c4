using System.Windows.Forms;
using System.Windows.Input;

namespace Observant.Desktop.WinForms;

public sealed class FormsButtonScenes : ButtonScenes
{
    protected override Task Run(Action<Buttons> scene) => UiThread.WinForms(() =>
    {
        using var form = new Form();
        form.Show();
        scene(new Buttons((command, parameter) => Bind(form, command, parameter), Application.DoEvents));
    });

    // WinForms asks the guard when it is given the command, and not again when it is given a parameter.
    private static BoundButton Bind(Form form, ICommand command, object? parameter)
    {
        var button = new Button { Parent = form, CommandParameter = parameter, Command = command };
        return new BoundButton(() => button.Enabled, button.PerformClick);
    }
}
