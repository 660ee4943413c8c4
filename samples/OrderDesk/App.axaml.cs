using Avalonia;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Markup.Xaml;
using OrderDesk.Storage;
using OrderDesk.ViewModels;
using OrderDesk.Views;

namespace OrderDesk;

public sealed class App : Application
{
    public override void Initialize() => AvaloniaXamlLoader.Load(this);

    public override void OnFrameworkInitializationCompleted()
    {
        if (ApplicationLifetime is IClassicDesktopStyleApplicationLifetime desktop)
        {
            string file = desktop.Args is [var given, ..] ? given : SqliteOrderStore.DefaultFile;
            var desk = new Desk(new SqliteOrderStore(file, demoCount: 100_000), TimeProvider.System);
            desktop.MainWindow = new MainWindow { DataContext = desk };
            desktop.MainWindow.Opened += (_, _) => desk.LoadCommand.Execute();
        }

        base.OnFrameworkInitializationCompleted();
    }
}
