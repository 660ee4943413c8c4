using Avalonia;
using Avalonia.Headless;
using OrderDesk.Tests;

[assembly: AvaloniaTestApplication(typeof(TestApp))]

namespace OrderDesk.Tests;

public static class TestApp
{
    /// <summary>Where to save a picture of the window. Only then is Skia loaded, which on Linux needs fontconfig.</summary>
    public static string? PicturePath => Environment.GetEnvironmentVariable("ORDERDESK_PICTURE");

    public static AppBuilder BuildAvaloniaApp() => PicturePath is null
        ? AppBuilder.Configure<App>().UseHeadless(new())
        : AppBuilder.Configure<App>().UseSkia().UseHarfBuzz().WithInterFont().UseHeadless(new() { UseHeadlessDrawing = false });
}
