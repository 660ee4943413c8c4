using System.Collections.ObjectModel;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations.Schema;

namespace Observant.EntityFrameworkCore.Tests;

[TrackChanges]
public partial class Album : INotifyPropertyChanging, IEditableObject
{
    public partial int Id { get; set; }

    public partial string Title { get; set; } = "";

    [NotMapped] public partial string Draft { get; set; } = "";

    [Untracked] public partial int? ArtistId { get; set; }

    public virtual partial Artist? Artist { get; set; } = Nobody;

    [TrackDeep] public partial Cover Cover { get; set; } = new();

    [TrackDeep] public virtual partial ObservableCollection<Song> Songs { get; set; } = [];

    public string Heading => $"{Title} by {Artist?.Name}";

    public int Seconds => Songs.Sum(song => song.Seconds);

    // An initializer puts the value in a field that only the compiler can name.
    private static Artist? Nobody => null;

    [LiveView] private LiveQuery<Song> LongSongsQuery => Songs.Live().Where(song => song.Seconds > 600);
}

[TrackChanges]
public partial class Song : INotifyPropertyChanging
{
    public partial int Id { get; set; }

    public partial int AlbumId { get; set; }

    public partial int Seconds { get; set; }
}

[TrackChanges]
public partial class Cover : INotifyPropertyChanging
{
    public partial string Colour { get; set; } = "";
}

[Notify]
public partial class Artist : INotifyPropertyChanging
{
    public partial int Id { get; set; }

    public partial string Name { get; set; } = "";

    public string Shouted => Name.ToUpperInvariant();
}
