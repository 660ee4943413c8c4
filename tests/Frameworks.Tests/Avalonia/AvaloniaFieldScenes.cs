using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Threading;

namespace Observant.Frameworks.OnAvalonia;

public sealed class AvaloniaFieldScenes : FieldScenes
{
    [Fact]
    public Task A_label_follows_the_indexer() => TestApp.Run(() =>
    {
        var form = new Signup();
        var label = new TextBlock { DataContext = form };
        label.Bind(TextBlock.TextProperty, new ReflectionBinding("Errors[Name]"));

        form.Name = "far too long";

        Assert.Equal("Too long", label.Text);
    });

    protected override Task Run(Signup form, Action<Signup, Fields> scene) => TestApp.Run(() =>
    {
        var panel = new StackPanel { DataContext = form };
        var window = new Window { Content = panel };
        window.Show();
        scene(form, new Fields(name => Bind(panel, name), () => Dispatcher.UIThread.RunJobs()));
        window.Close();
    });

    private static BoundField Bind(Panel panel, string name)
    {
        var box = new TextBox();
        panel.Children.Add(box);
        box.Bind(TextBox.TextProperty, new ReflectionBinding(name));
        return new BoundField(
            text => box.SetCurrentValue(TextBox.TextProperty, text),
            () => string.Join("|", DataValidationErrors.GetErrors(box) ?? []));
    }
}
