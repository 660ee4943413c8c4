using Avalonia.Controls;

namespace Observant.Frameworks.OnAvalonia;

/// <summary>What Avalonia's own list has no answer to.</summary>
public class AvaloniaTests
{
    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task A_grid_that_sorts_by_itself_drops_a_row_that_leaves_the_filter(RowKind kind) => TestApp.Run(() => Play.Alone(
        play =>
        {
            play.Do("by rank", () => play.Screen.ClickHeader(Field.Rank));
            play.Screen.Type(Field.Rank, "5000");
            play.Commit();

            Assert.Equal(("ann5000 bob2 cat3 dan4", "bob2 cat3 dan4"), (play.Records, play.Rows));
        },
        ViewStore.Of(kind),
        store => new AvaloniaGrid(store, sortsInStore: false)));

    [Theory, MemberData(nameof(Scenes.EveryKind), MemberType = typeof(Scenes))]
    public Task Typing_survives_a_flood_from_a_worker(RowKind kind) => TestApp.Run(() =>
        Play.Alone(Flood.WhileTyping, ViewStore.Of(kind), store => new AvaloniaGrid(store)));

    [Fact]
    public Task A_list_box_stays_true_while_a_list_defers_its_events() => TestApp.Run(() =>
    {
        ObservableList<string> names = [.. Enumerable.Range(0, 200).Select(number => $"{number}")];
        using var screen = new AvaloniaList(ViewStore.Of(RowKind.Generated));
        screen.Master.ItemsSource = names;
        screen.Pump();

        using (names.DeferNotifications())
        {
            names.RemoveRange(0, 190);
            screen.Pump();
            screen.Master.ScrollIntoView(9);
            screen.Pump();
            Assert.Equal(names, screen.Master.GetRealizedContainers().Cast<ListBoxItem>().Select(row => row.Content));
        }
    });
}
