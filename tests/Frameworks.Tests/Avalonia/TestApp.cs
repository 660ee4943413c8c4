using Avalonia;
using Avalonia.Headless;
using Avalonia.Markup.Xaml.Styling;
using Avalonia.Themes.Fluent;
using Observant.Frameworks.OnAvalonia;

[assembly: AvaloniaTestApplication(typeof(TestApp))]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Observant.Frameworks.OnAvalonia;

public sealed class TestApp : Application
{
    public static AppBuilder BuildAvaloniaApp() => AppBuilder.Configure<TestApp>().UseHeadless(new());

    /// <summary>Runs a test on the UI thread.</summary>
    public static Task Run(Action test) => HeadlessUnitTestSession.GetOrStartForAssembly(typeof(TestApp).Assembly)
        .Dispatch(test, TestContext.Current.CancellationToken);

    public override void Initialize()
    {
        Styles.Add(new FluentTheme());
        Styles.Add(new StyleInclude((Uri?)null) { Source = new("avares://Avalonia.Controls.DataGrid/Themes/Fluent.xaml") });
    }
}
