using System.ComponentModel;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class Hooks
{
    public static void Play()
    {
        var speaker = Watch(new Speaker());
        speaker.PropertyChanging += (_, e) => Say($"about to change {e.PropertyName}");
        Do(() => speaker.Volume = 50);
        Do(() => speaker.Volume = 60);
    }

    private sealed partial class Speaker : INotifyPropertyChanging
    {
        [Notify] private int _limit = 11;

        [Notify] public partial int Volume { get; set; }

        private partial int CoerceVolume(int value) => Math.Clamp(value, 0, Limit);

        partial void OnVolumeChanged(int oldValue, int newValue) => Say($"hook: from {oldValue} to {newValue}, of {Limit}");
    }
}
