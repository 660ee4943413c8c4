using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static partial class LiveQueries
{
    public static void Play()
    {
        var (wash, cook) = (new Chore("wash") { Rank = 1 }, new Chore("cook") { Rank = 2 });
        ObservableList<Chore> chores = [wash, cook];
        using var open = WatchItems(chores.Live().Where(chore => !chore.IsDone).OrderBy(chore => chore.Rank).Select(chore => chore.Name).ToView());
        Do(() => chores.Add(new Chore("shop")));
        Do(() => wash.IsDone = true);
        Do(() => cook.Rank = -1);
        Show(open);
    }

    [Notify]
    private sealed partial class Chore(string name)
    {
        public string Name { get; } = name;

        public partial int Rank { get; set; }

        public partial bool IsDone { get; set; }
    }
}
