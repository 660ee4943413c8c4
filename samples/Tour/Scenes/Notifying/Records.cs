using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class Records
{
    public static void Play()
    {
        var point = Watch(new Point());
        Do(() => point.X = 1);
        Show(point == new Point { X = 1 });
        Show(point with { X = 2 });
    }

    private sealed partial record Point
    {
        [Notify] public partial int X { get; set; }
    }
}
