using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static class ManyWriters
{
    public static void Play()
    {
        var numbers = new ConcurrentObservableList<int>();
        Do(() => Parallel.For(0, 10_000, numbers.Add));
        Show(numbers.Distinct().Count());
    }
}
