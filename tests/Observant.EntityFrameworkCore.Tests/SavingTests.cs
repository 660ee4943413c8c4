using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Observant.EntityFrameworkCore.Tests;

public class SavingTests
{
    public static TheoryData<ChangeTrackingStrategy> Strategies => [.. Enum.GetValues<ChangeTrackingStrategy>()];

    [Theory, MemberData(nameof(Strategies))]
    public void A_save_accepts_what_it_stored_with_the_keys_that_it_was_given(ChangeTrackingStrategy strategy)
    {
        using var database = Database.OfAlbums(strategy: strategy);
        var context = database.Open();
        var album = context.WholeAlbum();
        var added = new Song { Seconds = 3 };
        (album.Title, album.Cover.Colour) = ("Azure", "azure");
        album.Songs.RemoveAt(0);
        album.Songs.Add(added);

        Assert.EndsWith("Id IsChanged", added.Raised(() => context.SaveChanges()));

        Assert.Equal((false, 4, 1), (album.IsChanged, added.Id, added.AlbumId));
        album.RejectChanges();
        Assert.Equal((4, 703, 0), (added.Id, album.Seconds, context.SaveChanges()));
    }

    [Fact]
    public void A_new_graph_is_unchanged_once_it_is_stored()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = new Album { Title = "Green", Cover = new() { Colour = "green" }, Songs = { new() { Seconds = 1 } } };
        context.Add(album);

        context.SaveChanges();

        Assert.Equal((false, 3, 3), (album.IsChanged, album.Id, album.Songs[0].AlbumId));
        Assert.Empty(album.GetAssignments());
    }

    [Fact]
    public void A_row_that_is_removed_through_the_context_leaves_its_list_for_good()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = context.WholeAlbum();
        album.Title = "Azure";
        context.Remove(album.Songs[0]);

        context.SaveChanges();
        album.RejectChanges();

        Assert.Equal((false, 700), (album.IsChanged, album.Seconds));
    }

    [Fact]
    public void A_failed_save_keeps_every_edit_for_the_next()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = context.WholeAlbum();
        album.Title = "Azure";
        album.Songs.Add(new Song { Seconds = -1 });

        Assert.Throws<DbUpdateException>(() => context.SaveChanges());

        Assert.Equal("Title Songs", album.Changes());
        album.Songs[2].Seconds = 1;
        context.SaveChanges();
        Assert.Equal(("", "Azure Red"), (album.Changes(), database.Run("SELECT Title FROM Album")));
    }

    [Theory, MemberData(nameof(Strategies))]
    public async Task What_is_edited_during_a_save_stays_a_change_and_goes_with_the_next(ChangeTrackingStrategy strategy)
    {
        using var database = Database.OfAlbums(strategy: strategy);
        var pause = new Pause();
        var context = database.Open(pause);
        var album = context.WholeAlbum();
        album.Title = "sent";

        var saving = context.SaveChangesAsync(TestContext.Current.CancellationToken);
        (album.Title, album.Songs[0].Seconds) = ("typed", 1);
        album.Songs.Add(new Song { Seconds = 2 });
        pause.Ended.SetResult();
        await saving;

        Assert.Equal(("Title Songs Songs[0].Seconds", "sent"), (album.Changes(), album.GetOriginalValue("Title")));
        await context.SaveChangesAsync(TestContext.Current.CancellationToken);
        Assert.Equal(
            "typed,703", database.Run("SELECT Title, (SELECT sum(Seconds) FROM Song WHERE AlbumId = 1) FROM Album WHERE Id = 1"));
        Assert.False(album.IsChanged);
    }

    [Fact]
    public void A_save_that_is_told_not_to_accept_leaves_that_to_the_change_tracker()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = context.WholeAlbum();
        album.Songs.Add(new Song { Seconds = 1 });

        context.SaveChanges(acceptAllChangesOnSuccess: false);
        Assert.Equal("Songs", album.Changes());
        album.Title = "later";
        context.ChangeTracker.AcceptAllChanges();

        Assert.Equal("Title", album.Changes());
    }

    [Fact]
    public void What_a_save_does_not_store_stays_a_change()
    {
        using var database = Database.OfAlbums();
        var album = database.Open().WholeAlbum();
        (album.Title, album.Draft, album.Cover.Colour) = ("unknown to EF Core", "unmapped", "green");
        album.Songs.RemoveAt(0);

        var context = database.Open();
        context.Attach(album);
        context.Entry(album.Cover).State = EntityState.Modified;
        context.SaveChanges();

        Assert.Equal("Title Draft Songs", album.Changes());
    }

    [Fact]
    public void Another_order_is_accepted_although_no_row_changes()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var album = context.WholeAlbum();
        album.Songs.Move(0, 1);

        Assert.Equal((0, false), (context.SaveChanges(), album.IsChanged));
    }

    [Fact]
    public void A_row_that_EF_Core_took_out_of_one_list_for_another_comes_back_with_a_reject()
    {
        using var database = Database.OfAlbums();
        var context = database.Open();
        var (blue, red) = (context.WholeAlbum(1), context.WholeAlbum(2));
        red.Songs.Add(blue.Songs[0]);
        context.ChangeTracker.DetectChanges();

        red.RejectChanges();
        blue.RejectChanges();
        context.SaveChanges();

        Assert.Equal("1,1 2,1 3,2", database.Run("SELECT Id, AlbumId FROM Song ORDER BY Id"));
    }

    /// <summary>Holds an asynchronous command back once it has run.</summary>
    private sealed class Pause : DbCommandInterceptor
    {
        public TaskCompletionSource Ended { get; } = new();

        public override async ValueTask<DbDataReader> ReaderExecutedAsync(
            DbCommand command, CommandExecutedEventData eventData, DbDataReader result, CancellationToken cancellationToken =
                default)
        {
            await Ended.Task;
            return result;
        }
    }
}
