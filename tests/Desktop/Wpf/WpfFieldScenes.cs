using System.Windows.Controls;
using System.Windows.Data;

namespace Observant.Desktop.Wpf;

public sealed class WpfFieldScenes : FieldScenes
{
    protected override Task Run(Signup form, Action<Signup, Fields> scene) =>
        UiThread.Wpf(() => scene(form, new Fields(name => Bind(form, name), UiThread.PumpWpf)));

    private static BoundField Bind(Signup form, string name)
    {
        var box = new TextBox();
        box.SetBinding(TextBox.TextProperty, new Binding(name) { Source = form, UpdateSourceTrigger = UpdateSourceTrigger.PropertyChanged });
        UiThread.PumpWpf();
        return new BoundField(
            text => box.SetCurrentValue(TextBox.TextProperty, text),
            () => string.Join("|", Validation.GetErrors(box).Select(error => error.ErrorContent)));
    }
}
