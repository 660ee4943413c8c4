using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static partial class SearchBox
{
    public static void Play()
    {
        var atlas = new Atlas();
        WatchItems(atlas.Matches);
        Do(() => atlas.Search = "O");
        Do(() => atlas.Cities.Add("Odense"));
        Show(atlas.Matches);
    }

    private sealed partial class Atlas
    {
        [Notify] private string _search = "";

        public ObservableList<string> Cities { get; } = ["Oslo", "Rome", "Osaka"];

        [LiveView]
        private LiveQuery<string> MatchesQuery => Cities.Live().Where(city => city.StartsWith(Search, StringComparison.Ordinal)).Order();
    }
}
