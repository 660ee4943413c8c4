using System.Collections;

namespace Observant.EntityFrameworkCore.Tests;

public class LoadingTests
{
    private static readonly Dictionary<string, Func<IQueryable<Album>, Task<Album>>> Queries = new()
    {
        ["single"] = albums => Task.FromResult(albums.Single()),
        ["list"] = albums => Task.FromResult(albums.ToList()[0]),
        ["untyped"] = albums => Task.FromResult(((IEnumerable)albums).OfType<Album>().Single()),
        ["single async"] = albums => albums.SingleAsync(),
        ["list async"] = async albums => (await albums.ToListAsync())[0],
        ["split"] = albums => albums.AsSplitQuery().SingleAsync(),
        ["no tracking"] = albums => albums.AsNoTracking().SingleAsync(),
        ["no tracking, split"] = albums => Task.FromResult(albums.AsNoTracking().AsSplitQuery().Single()),
        ["identity resolution"] = albums => albums.AsNoTrackingWithIdentityResolution().SingleAsync(),
        ["projection"] = albums => Task.FromResult(albums.Select(album => new { album, album.Title }).Single().album),
    };

    public static MatrixTheoryData<string, bool> Ways => new(Queries.Keys, [false, true]);

    public static MatrixTheoryData<ChangeTrackingStrategy, bool> Modes =>
        new(Enum.GetValues<ChangeTrackingStrategy>(), [false, true]);

    [Theory, MemberData(nameof(Ways))]
    public async Task An_entity_arrives_unchanged_and_followed(string query, bool proxies)
    {
        using var database = Database.OfAlbums(proxies);
        var albums = database.Open().Set<Album>().Include(each => each.Songs).Include(each => each.Artist)
            .Where(each => each.Id == 1);

        var album = await Queries[query](albums);

        Assert.False(album.IsChanged);
        Assert.Empty(album.GetAssignments());
        Assert.Equal("IsChanged Seconds", album.Raised(() => album.Songs[0].Seconds = 900));
        Assert.Equal("Heading", album.Raised(() => album.Artist.Name = "Amy"));
        album.Cover.Colour = "green";
        Assert.Equal(("Cover.Colour Songs[0].Seconds", 2), (album.Changes(), album.LongSongs.Count));
        album.RejectChanges();
        Assert.Equal((800, "blue"), (album.Seconds, album.Cover.Colour));
    }

    [Theory, MemberData(nameof(Modes))]
    public void Rows_that_load_later_are_no_edit_and_outlast_a_reject(ChangeTrackingStrategy strategy, bool lazily)
    {
        using var database = Database.OfAlbums(lazily, strategy);
        var context = database.Open();
        var album = context.Album();
        album.Title = "typo";

        if (!lazily)
        {
            Assert.Equal("Seconds", album.Raised(() => context.Entry(album).Collection(each => each.Songs).Load()));
            Assert.Equal("Artist Heading", album.Raised(() => context.Entry(album).Reference(each => each.Artist).Load()));
        }

        Assert.Equal((800, "typo by Ann", "Title"), (album.Seconds, album.Heading, album.Changes()));
        album.RejectChanges();
        context.SaveChanges();
        Assert.Equal("Blue,1,2",
            database.Run("SELECT Title, ArtistId, (SELECT count(*) FROM Song WHERE AlbumId = 1) FROM Album WHERE Id = 1"));
    }

    [Fact]
    public void Asking_a_proxy_for_its_changes_loads_nothing()
    {
        using var database = Database.OfAlbums(proxies: true);
        var context = database.Open();
        var album = context.Album();

        album.Title = "typo";
        Assert.Equal("Title", album.Changes());
        album.RejectChanges();

        Assert.Empty(context.ChangeTracker.Entries<Song>());
        Assert.Empty(context.ChangeTracker.Entries<Artist>());
    }

    [Fact]
    public void Rows_that_load_during_an_edit_outlast_its_cancelling()
    {
        using var database = Database.OfAlbums(proxies: true);
        var context = database.Open();
        var album = context.Album();

        album.BeginEdit();
        album.Title = album.Heading;
        album.Songs.Add(new Song { Seconds = 1 });
        album.CancelEdit();

        Assert.Equal((false, 800, "Blue by Ann"), (album.IsChanged, album.Seconds, album.Heading));
        context.SaveChanges();
        Assert.Equal(
            "1,1 2,1 3,", database.Run("SELECT Song.Id, ArtistId FROM Song JOIN Album ON Album.Id = AlbumId ORDER BY 1"));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task An_untracked_entity_loads_its_navigations_without_an_edit(bool lazily)
    {
        using var database = Database.OfAlbums(lazily);
        var context = database.Open();
        var album = context.Set<Album>().AsNoTracking().Single(each => each.Id == 1);

        if (!lazily)
        {
            await context.Entry(album).Collection(each => each.Songs).LoadAsync(TestContext.Current.CancellationToken);
            await context.Entry(album).Reference(each => each.Artist).LoadAsync(TestContext.Current.CancellationToken);
        }

        Assert.Equal((800, "Blue by Ann", ""), (album.Seconds, album.Heading, album.Changes()));
    }

    [Fact]
    public void Fix_up_from_another_query_keeps_pending_edits_of_both_ends()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        context.Find<Song>(1).Seconds = 101;
        var album = context.Album();
        album.Songs.Add(new Song { Seconds = 1 });

        Assert.Equal("Seconds", album.Raised(() => context.Set<Song>().Load()));

        Assert.Equal([1], album.GetSongsChanges().Added.Select(song => song.Seconds));
        Assert.Equal([101], album.GetSongsChanges().Modified.Select(song => song.Seconds));
        album.RejectChanges();
        Assert.Equal([100, 700], album.Songs.Select(song => song.Seconds));
    }

    [Fact]
    public void What_is_done_between_two_results_is_an_edit()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = context.WholeAlbum(2);

        foreach (var song in context.Set<Song>().Where(each => each.AlbumId == 1))
        {
            album.Songs.Add(new Song { Seconds = song.Seconds });
        }

        Assert.Equal(2, album.GetSongsChanges().Added.Count);
    }

    // EF Core itself cannot reload under ChangingAndChangedNotifications, which keeps no original values.
    [Theory]
    [InlineData(ChangeTrackingStrategy.Snapshot, false)]
    [InlineData(ChangeTrackingStrategy.Snapshot, true)]
    [InlineData(ChangeTrackingStrategy.ChangedNotifications, true)]
    [InlineData(ChangeTrackingStrategy.ChangingAndChangedNotificationsWithOriginalValues, false)]
    public void A_reload_is_no_edit_and_bindings_hear_of_it(ChangeTrackingStrategy strategy, bool proxies)
    {
        using var database = Database.OfAlbums(proxies, strategy);
        var context = database.Open();
        var (blue, red) = (context.WholeAlbum(1), context.WholeAlbum(2));
        var moved = blue.Songs[0];
        blue.Title = "typo";
        database.Run("UPDATE Album SET Title = 'Azure' WHERE Id = 1; UPDATE Artist SET Name = 'Amy'");
        database.Run("UPDATE Song SET AlbumId = 2, Seconds = 9 WHERE Id = 1");

        Assert.Equal("Heading IsChanged Title", blue.Raised(context.Entry(blue).Reload));
        Assert.Equal("Name Shouted", blue.Artist.Raised(context.Entry(blue.Artist).Reload));
        Assert.Equal("Seconds", red.Raised(context.Entry(moved).Reload));

        Assert.Equal((700, 14, "Azure by Amy"), (blue.Seconds, red.Seconds, blue.Heading));
        Assert.Equal((false, false, 0), (blue.IsChanged, red.IsChanged, context.SaveChanges()));
    }

    [Fact]
    public void A_reload_accepts_an_edit_that_is_stored_already_and_drops_a_row_that_is_gone()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = context.WholeAlbum();
        album.Title = "Azure";
        database.Run("UPDATE Album SET Title = 'Azure'; DELETE FROM Song WHERE Id = 1");

        context.Entry(album).Reload();
        context.Entry(album.Songs[0]).Reload();

        Assert.Equal((false, 700), (album.IsChanged, album.Seconds));
    }

    [Theory, MemberData(nameof(Modes))]
    public void A_value_that_is_set_through_an_entry_is_an_edit(ChangeTrackingStrategy strategy, bool proxies)
    {
        using var database = Database.OfAlbums(proxies, strategy);
        var context = database.Open();
        var album = context.WholeAlbum();

        Assert.Equal(
            "Heading IsChanged Title", album.Raised(() => context.Entry(album).CurrentValues.SetValues(new { Title = "New" })));

        Assert.Equal("Title: Blue -> New", Assert.Single(album.GetChanges()).ToString());
        album.RejectChanges();
        Assert.Equal((false, "Blue"), (album.IsChanged, album.Title));
    }

    [Fact]
    public void A_query_still_shows_its_SQL_and_runs_compiled()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var compiled = EF.CompileQuery(
            (DbContext each) => each.Set<Album>().Include(album => album.Songs).OrderBy(album => album.Id).AsNoTracking());

        Assert.Contains("FROM \"Album\"", context.Set<Album>().ToQueryString());
        Assert.Contains("FROM \"Song\"", context.Set<Song>().CreateDbCommand().CommandText);
        Assert.Equal([(800, false), (5, false)], compiled(context).Select(album => (album.Seconds, album.IsChanged)));
        Assert.Equal("Blue", context.Set<Album>().Select(album => album.Title).OrderBy(title => title).First());
        Assert.Equal(1, context.Set<Song>().Where(song => song.Id == 3).ExecuteDelete());
    }
}
