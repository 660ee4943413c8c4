using System.Collections.Specialized;
using PortableLibrary;

namespace Observant.Package.Tests.Samples;

public class PortableLibraryTests
{
    [Fact]
    public void The_library_refers_to_nothing_but_netstandard() =>
        Assert.Equal(["netstandard"], typeof(Playlist).Assembly.GetReferencedAssemblies().Select(name => name.Name));

    [Fact]
    public void A_user_who_binds_hears_every_change()
    {
        var playlist = new Playlist();
        List<string> heard = [];
        playlist.PropertyChanged += (_, e) => heard.Add(e.PropertyName);
        ((INotifyCollectionChanged)playlist.Tracks).CollectionChanged += (_, e) => heard.Add($"{e.Action} {e.NewItems[0]}");

        playlist.Title = "Morning";
        playlist.Title = "Morning";
        playlist.Add("Prelude");

        Assert.Equal(["Title", "Caption", "Add Prelude"], heard);
    }

    [Fact]
    public void A_user_who_does_not_bind_has_a_plain_class_with_a_read_only_list()
    {
        var playlist = new Playlist { Title = "Morning" };
        playlist.Add("Prelude");

        Assert.Equal("Playing: Morning", playlist.Caption);
        Assert.Equal(["Prelude"], playlist.Tracks);
        Assert.Throws<NotSupportedException>(() => ((IList<string>)playlist.Tracks).Clear());
    }

    [Fact]
    public void A_user_who_does_not_bind_pays_no_allocation_for_a_set()
    {
        var playlist = new Playlist { Title = "warm" };

        long before = GC.GetAllocatedBytesForCurrentThread();
        playlist.Title = "Morning";
        playlist.Title = "Evening";

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
