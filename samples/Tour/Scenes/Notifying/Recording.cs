using Observant.Testing;
using PortableLibrary;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static class Recording
{
    public static void Play()
    {
        var playlist = new Playlist();
        using var recorder = new NotificationRecorder(playlist);
        Do(() => playlist.Title = "Evening");
        Show(recorder.PropertyNames);
    }
}
