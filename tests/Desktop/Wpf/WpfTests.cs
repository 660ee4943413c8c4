using System.Windows.Controls;
using System.Windows.Data;

namespace Observant.Desktop.Wpf;

/// <summary>What WPF's own list has no answer to.</summary>
public class WpfTests
{
    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task Typing_survives_a_flood_from_a_worker(RowKind kind) => OnGrid(kind, Flood.WhileTyping);

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task Typing_survives_a_search_that_hides_nearly_everything(RowKind kind) => OnGrid(kind, Flood.SearchedWhileTyping);

    [Theory, MemberData(nameof(Scenes.EditableKinds), MemberType = typeof(Scenes))]
    public Task Escape_keeps_the_selection_when_each_key_is_stored_at_once(RowKind kind) => OnGrid(kind, play =>
    {
        var column = (DataGridTextColumn)((WpfGrid)play.Screen).Master.Columns[(int)Field.Rank];
        column.Binding = new Binding("Rank") { UpdateSourceTrigger = UpdateSourceTrigger.PropertyChanged };

        play.Screen.Type(Field.Rank, "5000");
        Assert.Equal("ann5000 bob2 cat3 dan4", play.Rows);
        play.Do("escape", play.Screen.Escape);

        Assert.Equal(("ann1 bob2 cat3 dan4", "ann1"), (play.Rows, play.Selected));
    });

    [Fact]
    public Task The_selection_follows_its_row_through_a_new_order_and_a_view_of_a_view() => OnGrid(RowKind.Generated, play =>
    {
        var roster = ((ViewStore<TrackedPerson>)play.Store).Roster;
        using var downstream = roster.Shown.Live().Where(person => person.Id != 2).ToView();
        var plain = new List<string>();
        downstream.CollectionChanged += (_, e) => plain.Add($"{e.Action}");
        ((WpfGrid)play.Screen).Master.ItemsSource = downstream;
        play.Select(0);

        play.Do("rename", () => roster.People[0].Name = "zoe");
        Assert.Equal(("cat3 dan4 zoe1", "zoe1"), (play.Rows, play.Selected));
        Assert.Equal(["Remove", "Add"], plain);

        play.Do("reverse", () => roster.Sort = (Field.Name, IsDescending: true));
        Assert.Equal(("zoe1 dan4 cat3", "zoe1"), (play.Rows, play.Selected));
    });

    [Theory, InlineData(true), InlineData(false)]
    public Task Messages_may_be_pumped_while_a_list_defers_its_events(bool hasContext) => OnGrid(RowKind.Generated, play =>
    {
        var people = ((ViewStore<TrackedPerson>)play.Store).Roster.People;
        var grid = ((WpfGrid)play.Screen).Master;
        grid.ItemsSource = people;
        play.Screen.Settle();
        var others = new List<string>();
        people.CollectionChanged += (_, e) => others.Add($"{e.Action}");
        SynchronizationContext.SetSynchronizationContext(hasContext ? SynchronizationContext.Current : null);

        using (people.DeferNotifications())
        {
            foreach (string name in new[] { "eve", "fay" })
            {
                people.RemoveAt(0);
                people.RemoveAt(0);
                play.Store.Add(name, 5);
                grid.Width = grid.ActualWidth - 10;
                play.Screen.Settle();
                Assert.Equal(people, people.Select((_, row) => ItemInRow(grid, row)));
            }

            Assert.Empty(others);
        }

        play.Screen.Settle();
        Assert.Equal("eve5 fay5", play.Rows);
        Assert.Equal(["Reset"], others);
    });

    private static object ItemInRow(DataGrid grid, int row) =>
        ((DataGridRow)grid.ItemContainerGenerator.ContainerFromIndex(row)).Item;

    private static Task OnGrid(RowKind kind, Action<Play> scene) =>
        UiThread.Wpf(() => Play.Alone(scene, ViewStore.Of(kind), store => new WpfGrid(store)));
}
