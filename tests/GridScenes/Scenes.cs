namespace Observant.GridScenes;

/// <summary>
/// What is played on every screen. To add a scene, add a test here that calls <see cref="Run"/>; to add a screen, derive
/// from this class. A scene's own assertions hold for the framework's list too.
/// </summary>
public abstract partial class Scenes
{
    public static TheoryData<RowKind> EveryKind => [.. Enum.GetValues<RowKind>()];

    public static TheoryData<RowKind> EditableKinds => [RowKind.Generated, RowKind.HandWritten];

    [Theory, MemberData(nameof(EveryKind))]
    public Task Editing_the_sort_key_keeps_all_that_is_typed_in_its_record(RowKind kind) => Run(kind, play =>
    {
        play.Fill(Field.Name, "zoe");
        play.Fill(Field.Rank, 77);
        play.Commit();

        Assert.Equal("zoe77 bob2 cat3 dan4", play.Records);
        Assert.Equal("bob2 cat3 dan4 zoe77", play.Rows);
    });

    [Theory, MemberData(nameof(EveryKind))]
    public Task A_row_that_leaves_the_filter_keeps_all_that_is_typed(RowKind kind) => Run(kind, play =>
    {
        play.Select(1);
        play.Fill(play.Screen.EditsRows ? Field.Rank : Field.Name, play.Screen.EditsRows ? 5000 : "bea");
        play.Fill(play.Screen.EditsRows ? Field.Name : Field.Rank, play.Screen.EditsRows ? "bea" : 5000);
        play.Commit();

        Assert.Equal("ann1 bea5000 cat3 dan4", play.Records);
        Assert.Equal(play.Store.Filters ? "ann1 cat3 dan4" : "ann1 bea5000 cat3 dan4", play.Rows);
    });

    [Theory, MemberData(nameof(EditableKinds))]
    public Task Escape_restores_the_row_in_its_place(RowKind kind) => Run(kind, play =>
    {
        Assert.SkipUnless(play.Screen.EditsRows, "Each field is stored by itself.");
        play.TypeAndEscape("zoe", 5000);

        Assert.Equal("ann1 bob2 cat3 dan4", play.Records);
        Assert.Equal(("ann1 bob2 cat3 dan4", "ann1"), (play.Rows, play.Selected));
    });

    [Theory, MemberData(nameof(EveryKind))]
    public Task Each_new_row_becomes_one_record_in_its_place(RowKind kind) => Run(kind, play =>
    {
        foreach (var (name, rank) in new[] { ("bea", 5), ("abe", 6), ("zoe", 7) })
        {
            play.Screen.NewRow();
            play.Fill(Field.Name, name);
            play.Fill(Field.Rank, rank);
            play.Commit();
        }

        Assert.Equal("ann1 bob2 cat3 dan4 bea5 abe6 zoe7", play.Records);
        Assert.Equal("abe6 ann1 bea5 bob2 cat3 dan4 zoe7", play.Rows);
    });

    [Fact]
    public Task Deleting_removes_the_selected_record() => Run(RowKind.Generated, play =>
    {
        foreach (int row in new[] { 1, 2, 0, 0 })
        {
            play.Select(row);
            string selected = play.Selected;
            play.Do("delete", play.Screen.Delete);
            Assert.DoesNotContain(selected, play.Records);
        }

        Assert.Empty(play.Records);
    });

    [Theory, MemberData(nameof(EveryKind))]
    public Task A_header_sorts_and_edits_keep_to_that_order(RowKind kind) => Run(kind, play =>
    {
        Assert.SkipUnless(play.Screen.HasHeaders, "The control has no headers.");
        play.Do("by rank", () => play.Screen.ClickHeader(Field.Rank));
        play.Do("by rank, descending", () => play.Screen.ClickHeader(Field.Rank));
        play.Select(2);
        play.Fill(Field.Rank, 9);
        play.Fill(Field.Name, "zoe");
        play.Commit();

        Assert.Equal("zoe9 dan4 cat3 ann1", play.Rows);
    });

    [Fact]
    public Task A_search_keeps_the_selected_row_only_while_it_matches() => Run(RowKind.Generated, play =>
    {
        Assert.SkipUnless(play.Store.Filters, "The list has no filter.");
        play.Select(2);
        play.Search("a");
        Assert.Equal(("ann1 cat3 dan4", "cat3"), (play.Rows, play.Selected));

        play.Search("an");
        Assert.Equal("ann1 dan4", play.Rows);

        play.Search("");
        Assert.Equal("ann1 bob2 cat3 dan4", play.Rows);
    });

    [Fact]
    public Task The_detail_follows_the_master() => Run(RowKind.Generated, play =>
    {
        play.Select(1);
        Assert.Equal(["pet2"], play.Screen.Details);

        play.Fill(Field.Name, "zoe");
        play.Commit();
        play.Select(3);
        Assert.Equal(["pet2"], play.Screen.Details);

        play.Select(1);
        Assert.Equal(["pet3"], play.Screen.Details);
    });

    [Theory, MemberData(nameof(EveryKind))]
    public Task A_worker_adds_changes_and_removes_around_the_selected_row(RowKind kind) => Run(kind, play =>
    {
        var store = play.Store;
        play.Select(1);
        play.OnWorker("three changes", () =>
        {
            store.Add("abe", 5);
            store.Change(store.Find("cat"), Field.Name, "zoe");
            store.Remove(store.Find("ann"));
        });

        Assert.Equal(("abe5 bob2 dan4 zoe3", "bob2"), (play.Rows, play.Selected));
    });

    /// <summary>Plays the scene with <see cref="Play.Both"/>, on the framework's UI thread.</summary>
    protected abstract Task Run(RowKind kind, Action<Play> scene);
}
