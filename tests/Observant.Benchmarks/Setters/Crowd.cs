using System.ComponentModel;

namespace Observant.Benchmarks.Setters;

/// <summary>Many objects to set in a loop, since one set is too short to time and the JIT could hoist parts of it.</summary>
internal static class Crowd
{
    public const int Size = 256;

    public static T[] Of<T>(int subscribers, Action<T> change)
        where T : INotifyPropertyChanged, new()
    {
        // A contender whose weaver or generator did not run would win every race.
        var (probe, isHeard) = (new T(), false);
        probe.PropertyChanged += (_, _) => isHeard = true;
        change(probe);
        if (!isHeard)
        {
            throw new InvalidOperationException($"{typeof(T).Name} does not notify.");
        }

        var listener = new Listener();
        T[] crowd = [.. Enumerable.Range(0, Size).Select(_ => new T())];
        for (int i = 0; i < Size * subscribers; i++)
        {
            crowd[i % Size].PropertyChanged += listener.Hear;
        }

        return crowd;
    }

    private sealed class Listener
    {
        public int Heard { get; private set; }

        public void Hear(object sender, PropertyChangedEventArgs e) => Heard++;
    }
}
