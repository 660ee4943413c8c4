using System;
using System.Collections.ObjectModel;
using Observant;

namespace PortableLibrary
{
    /// <summary>A list of tracks. A UI can bind to it, and any other program can use it as a plain class.</summary>
    public sealed partial class Playlist
    {
        /// <summary>The tracks, in playing order.</summary>
        [ExposeReadOnly] private readonly ObservableCollection<string> _tracks = new ObservableCollection<string>();

        /// <summary>The name that a player shows.</summary>
        [Notify] private string _title = "Untitled";

        /// <summary>The title, as a window's caption.</summary>
        public string Caption => "Playing: " + Title;

        /// <summary>Adds a track at the end.</summary>
        public void Add(string track) => _tracks.Add(track ?? throw new ArgumentNullException(nameof(track)));
    }
}
