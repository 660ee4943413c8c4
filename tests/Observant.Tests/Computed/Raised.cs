using Observant.Testing;

namespace Observant.Tests.Computed;

internal static class Raised
{
    /// <summary>The names that an action raises, in order.</summary>
    public static string By(object source, Action action)
    {
        using var recorder = new NotificationRecorder(source);
        action();
        return string.Join(" ", recorder.PropertyNames);
    }

    /// <summary>The action raises these names, each as often as it is listed, in any order.</summary>
    public static void Exactly(string names, object source, Action action) => Assert.Equal(Sorted(names), Sorted(By(source, action)));

    /// <summary>The names of a type's get-only properties that begin with a prefix.</summary>
    public static string NamesOf<T>(string prefix) =>
        string.Join(" ", typeof(T).GetProperties().Where(property => !property.CanWrite && property.Name.StartsWith(prefix, StringComparison.Ordinal)).Select(property => property.Name));

    private static string[] Sorted(string names) => [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(StringComparer.Ordinal)];
}
