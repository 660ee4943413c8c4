using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant.Tests.Tracking;

internal static class Observations
{
    public static string Paths(this IEnumerable<PropertyChange> changes) =>
        string.Join(" ", changes.Select(change => change.Path));

    public static string Prices(this IEnumerable<Line> lines) => string.Join(" ", lines.Select(line => line.Price));

    /// <summary>The names that the action raises, in order.</summary>
    public static string Raises(this INotifyPropertyChanged source, Action action)
    {
        var names = new List<string>();
        void Record(object sender, PropertyChangedEventArgs e) => names.Add(e.PropertyName);
        source.PropertyChanged += Record;
        action();
        source.PropertyChanged -= Record;
        return string.Join(" ", names);
    }

    public static void Once(this INotifyPropertyChanged source, string name, Action action)
    {
        void Handle(object sender, PropertyChangedEventArgs e)
        {
            if (e.PropertyName == name)
            {
                source.PropertyChanged -= Handle;
                action();
            }
        }

        source.PropertyChanged += Handle;
    }

    public static long Allocated(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    public static bool IsCollected(Func<object> create)
    {
        var reference = Create(create);
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        return !reference.IsAlive;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Create(Func<object> create) => new(create());
}
