using System.Collections.Specialized;
using System.Reflection;
using PortableLibrary;

var playlist = new Playlist();
playlist.PropertyChanged += (_, e) => Console.WriteLine(e.PropertyName);
((INotifyCollectionChanged)playlist.Tracks).CollectionChanged += (_, e) => Console.WriteLine(e.Action);
playlist.Title = "Morning";
playlist.Add("Prelude");

// A serializer reads attributes, and would fail on one whose assembly is missing.
foreach (var member in typeof(Playlist).GetMembers(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance))
{
    _ = member.GetCustomAttributes(inherit: true);
}
