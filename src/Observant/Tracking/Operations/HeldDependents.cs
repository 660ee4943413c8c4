using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The computed properties that a restore or an accept reaches through children and collections. They wait, so that no
/// handler sees a half-restored graph and a total over a thousand rows is raised once.
/// </summary>
internal sealed class HeldDependents
{
    [ThreadStatic]
    private static HeldDependents? t_current;

    private readonly HeldDependents? _outer = t_current;
    private readonly List<Action<int>> _owners = [];
    private readonly Dictionary<object, SortedSet<int>> _dependents = new(ReferenceComparer.Instance);

    private HeldDependents()
    {
    }

    /// <summary>Holds back this thread's dependents until <see cref="Release"/>, which must follow.</summary>
    public static HeldDependents Begin() => t_current = new HeldDependents();

    public static bool TryHold(Action<int> raise, int[] dependents)
    {
        if (t_current is not { } held)
        {
            return false;
        }

        if (!held._dependents.TryGetValue(raise, out var waiting))
        {
            held._dependents.Add(raise, waiting = []);
            held._owners.Add(raise);
        }

        waiting.UnionWith(dependents);
        return true;
    }

    public void Release(ref FirstFailure failure)
    {
        t_current = _outer;
        foreach (var raise in _owners)
        {
            foreach (int dependent in _dependents[raise])
            {
                failure.Run((raise, dependent), static held => NotificationWave.Raise(null, held.raise, [held.dependent]));
            }
        }
    }
}
