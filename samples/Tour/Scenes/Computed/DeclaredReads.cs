using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Computed;

internal static partial class DeclaredReads
{
    public static void Play()
    {
        var gauge = Watch(new Gauge(each => $"{each.Level} bar"));
        Do(() => gauge.Level = 3);
        Show(gauge.Label);
    }

    private sealed partial class Gauge(Func<Gauge, string> format)
    {
        [Notify] public partial int Level { get; set; }

        [ComputedFrom(nameof(Level))] public string Label => format(this);

        [DoNotNotify] public string DebuggerText => $"Level = {Level}";
    }
}
