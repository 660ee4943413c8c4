using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

/// <summary>The tracked names of each class, so that an untouched object can check one without growing a tracker.</summary>
internal static class TrackedNames
{
    private static readonly ConditionalWeakTable<Type, List<string>> Known = new();

    public static void Check(ITrackerOwner owner, string propertyName)
    {
        if (!Known.TryGetValue(owner.GetType(), out var names))
        {
            names = Learn(owner);
        }

        if (!names.Contains(propertyName))
        {
            throw Unknown(owner, names, propertyName);
        }
    }

    public static List<string> Of(ChangeTracker tracker) =>
        [.. Enumerable.Range(0, tracker.SlotCount).Select(index => tracker.Run(index, SlotCommand.Inspect).Name).Distinct()];

    public static ArgumentException Unknown(object owner, List<string> names, string? propertyName)
    {
        string asked = propertyName is null ? "null" : $"'{propertyName}'";
        string known = names.Count == 0 ? "It has none." : $"The tracked properties are: {string.Join(", ", names)}.";
        return new ArgumentException(
            $"{asked} is not a tracked property of {owner.GetType().Name}. {known}", nameof(propertyName));
    }

    private static List<string> Learn(ITrackerOwner owner)
    {
        var tracker = ChangeTracker.Of(owner);
        tracker.Attach();
        var names = Of(tracker);
        tracker.ReleaseIfIdle();
        return Known.GetValue(owner.GetType(), _ => names);
    }
}
