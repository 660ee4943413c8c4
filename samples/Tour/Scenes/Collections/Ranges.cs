using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static class Ranges
{
    public static void Play()
    {
        var numbers = WatchItems(new ObservableList<int>());
        Do(() => numbers.AddRange([1, 2]));
        Do(() => numbers.AddRange(Enumerable.Range(3, 1000)));
        Do(() => numbers.RemoveAll(number => number > 3));
        Show(numbers);
    }
}
