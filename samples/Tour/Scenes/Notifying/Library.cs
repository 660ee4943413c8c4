using PortableLibrary;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static class Library
{
    public static void Play()
    {
        var playlist = Watch(new Playlist());
        WatchItems(playlist.Tracks);
        Do(() => playlist.Title = "Morning");
        Do(() => playlist.Add("Prelude"));
    }
}
