using System.ComponentModel;
using System.Windows.Forms;

namespace Observant.Desktop.WinForms;

/// <summary>What a <c>DataView</c> has no answer to, or another one.</summary>
public class FormsTests
{
    [Fact]
    public Task Typing_survives_a_flood_from_a_worker() => OnGrid(RowKind.Generated, filters: true, Flood.WhileTyping);

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task Typing_survives_a_search_that_hides_nearly_everything(RowKind kind) =>
        OnGrid(kind, filters: true, Flood.SearchedWhileTyping);

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task A_half_typed_row_stays_current_when_another_moves_past_it(RowKind kind) => OnGrid(kind, filters: false, play =>
    {
        play.Select(1);
        play.Fill(Field.Name, "bea");
        play.Store.Change(play.Store.Find("ann"), Field.Name, "zoe");
        play.Fill(Field.Rank, 77);
        play.Commit();

        Assert.Equal("zoe1 bea77 cat3 dan4", play.Records);
    });

    [Fact]
    public Task A_row_that_was_current_before_a_sort_is_not_held_afterwards() => OnGrid(RowKind.Generated, filters: false, play =>
    {
        play.Do("descending", () => play.Screen.ClickHeader(Field.Name));
        play.Do("rename", () => play.Store.Change(play.Store.Find("ann"), Field.Name, "cal"));

        Assert.Equal("dan4 cat3 cal1 bob2", play.Rows);
    });

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task A_cell_that_code_sets_in_another_row_is_sorted_at_once(RowKind kind) => OnGrid(kind, filters: false, play =>
    {
        ((FormsGrid)play.Screen).Grid[0, 1].Value = "zoe";

        Assert.Equal("ann1 cat3 dan4 zoe2", play.Rows);
    });

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task A_new_row_that_is_left_blank_or_escaped_leaves_no_record(RowKind kind) => OnGrid(kind, filters: false, play =>
    {
        play.Do("new", play.Screen.NewRow);
        Assert.Equal("ann1 bob2 cat3 dan4", play.Records);

        play.Select(1);
        play.Do("new", play.Screen.NewRow);
        play.Fill(Field.Name, "bea");
        play.Do("escape", play.Screen.Escape);
        play.Select(0);

        Assert.Equal(("ann1 bob2 cat3 dan4", "ann1 bob2 cat3 dan4"), (play.Records, play.Rows));
    });

    [Fact]
    public Task A_grid_with_no_binding_source_finds_its_columns_and_its_detail() => UiThread.WinForms(() =>
    {
        ObservableList<PlainPerson> people = [new() { Name = "ann", Pets = { new("rex") } }, new() { Name = "bob" }];
        using var form = new Form();
        var (grid, pets) = (new FormsGrid.KeyedGrid(), new DataGridView());
        form.Controls.AddRange([grid, pets]);
        grid.DataSource = people.AsBindingList(createItem: () => new PlainPerson());
        (pets.DataSource, pets.DataMember) = (grid.DataSource, "Pets");
        form.Show();
        Assert.Equal(["Id", "Name", "Rank"], grid.Columns.Cast<DataGridViewColumn>().Select(column => column.Name));
        Assert.Equal("rex", pets["Name", 0].Value);

        grid.Sort(grid.Columns["Name"], ListSortDirection.Ascending);
        foreach (var (column, text) in new[] { ("Name", "zoe"), ("Rank", "77") })
        {
            grid.CurrentCell = grid[column, grid.CurrentCellAddress.Y];
            grid.BeginEdit(selectAll: true);
            grid.EditingControl.Text = text;
            grid.NotifyCurrentCellDirty(true);
        }

        grid.Press(Keys.Enter);
        Assert.Equal(["zoe77", "bob0"], people.Select(Store.Describe));
        Assert.Equal("bob", grid["Name", 0].Value);
    });

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task A_worker_that_moves_a_row_past_the_caret_gives_the_text_to_no_other_record(RowKind kind) =>
        OnGrid(kind, filters: true, play =>
        {
            play.Select(1);
            play.Screen.Type(Field.Rank, "77");
            play.OnWorker("rename", () => play.Store.Change(play.Store.Find("ann"), Field.Name, "zoe"));
            Assert.StartsWith("bob", play.Selected);

            play.Commit();
            Assert.Matches("^zoe1 bob(2|77) cat3 dan4$", play.Records);
        });

    private static Task OnGrid(RowKind kind, bool filters, Action<Play> scene) =>
        UiThread.WinForms(() => Play.Alone(scene, AdapterStore.Of(kind, filters), store => new FormsGrid(store)));
}
