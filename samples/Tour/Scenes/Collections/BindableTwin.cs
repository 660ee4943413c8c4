using Observant;
using PortableLibrary;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static partial class BindableTwin
{
    public static void Play()
    {
        var twin = Watch(new BindableEqualizer());
        WatchItems(twin.Bands);
        Equalizer plain = twin;
        Do(() => plain.AddBand(440));
        Show(plain.Bands);
    }

    [NotifyOverrides, OverrideCollection("BandsCollection", ExposeAs = "Bands")]
    private sealed partial class BindableEqualizer : Equalizer;
}
