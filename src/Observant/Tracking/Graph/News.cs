using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// What a tracker has yet to announce. Hooks and handlers run between the two phases of a change, so it waits here. It is
/// borrowed, so that a set allocates nothing.
/// </summary>
internal sealed class News
{
    private const int MostSpares = 64;

    [ThreadStatic]
    private static Stack<News>? t_spares;

    /// <summary>Those that read an answer which has changed.</summary>
    private readonly List<Dependent> _dependents = [];

    /// <summary>The owners that a setter has reached.</summary>
    public GraphUpdate? Update { get; set; }

    public static News Rent() => t_spares is { Count: > 0 } spares ? spares.Pop() : new News();

    public void Add(Dependent[] dependents) => _dependents.AddRange(dependents);

    public void Remove(Dependent[] dependents)
    {
        for (int index = _dependents.Count - 1; index >= 0; index--)
        {
            if (Array.IndexOf(dependents, _dependents[index]) >= 0)
            {
                _dependents.RemoveAt(index);
            }
        }
    }

    /// <summary>Leaves the dependents with the wave, and ends the loan.</summary>
    public void HandOver(object owner, Wave wave)
    {
        foreach (var dependent in _dependents)
        {
            wave.Add(owner, dependent);
        }

        _dependents.Clear();
        Update = null;
        if ((t_spares ??= new()).Count < MostSpares)
        {
            t_spares.Push(this);
        }
    }
}
