using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Commanding;

internal static partial class Watchers
{
    public static void Play()
    {
        var finder = new Finder();
        Do(() => finder.Search = "o");
        Do(() => (finder.Search, finder.Search) = ("os", "oslo"));
        Show(finder.Searched.Task.Result);
    }

    private sealed partial class Finder
    {
        [Notify] public partial string Search { get; set; } = "";

        public TaskCompletionSource<string> Searched { get; } = new();

        private bool IsTooShort => Search.Length < 2;

        [Watch(nameof(IsTooShort))]
        private void Hint() => Say(IsTooShort ? "type more" : "long enough");

        [Watch(nameof(Search), Debounce = 200)]
        private void Find()
        {
            if (Search.Length > 2)
            {
                Searched.TrySetResult(Search);
            }
        }
    }
}
