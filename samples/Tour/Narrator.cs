using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Tour;

/// <summary>Prints each step of a scene as it is written in the source, and under it the events that it raised.</summary>
internal static class Narrator
{
    public static void Do(Action step, [CallerArgumentExpression(nameof(step))] string source = "")
    {
        Console.WriteLine($"  {source.Replace("() => ", "", StringComparison.Ordinal)}");
        step();
    }

    public static void Show(object? value, [CallerArgumentExpression(nameof(value))] string source = "") =>
        Console.WriteLine($"  {source} is {Describe(value)}");

    public static void Say(string text) => Console.WriteLine($"      {text}");

    public static T Watch<T>(T source)
        where T : INotifyPropertyChanged
    {
        source.PropertyChanged += (_, e) => Say($"raised {e.PropertyName}");
        return source;
    }

    public static T WatchItems<T>(T list)
        where T : INotifyCollectionChanged
    {
        list.CollectionChanged += (_, e) => Say(e.Action switch
        {
            NotifyCollectionChangedAction.Add => $"added {Describe(e.NewItems![0])} at {e.NewStartingIndex}",
            NotifyCollectionChangedAction.Remove => $"removed {Describe(e.OldItems![0])} at {e.OldStartingIndex}",
            _ => $"raised {e.Action}",
        });
        return list;
    }

    private static string Describe(object? value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Describe))}]",
        _ => $"{value}",
    };
}
