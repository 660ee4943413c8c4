using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class Deferral
{
    public static void Play()
    {
        var window = Watch(new Window());
        var scope = window.DeferNotifications();
        Do(() => window.Width = 640);
        Do(() => window.Width = 800);
        Do(() => window.Height = 600);
        Do(() => scope.Dispose());
    }

    [Notify, Deferrable]
    private sealed partial class Window
    {
        public partial int Width { get; set; }

        public partial int Height { get; set; }

        public int Area => Width * Height;
    }
}
