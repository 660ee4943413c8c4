using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: the dependents of one class, in the order in which they are raised.</summary>
/// <typeparam name="TOwner">The class.</typeparam>
/// <param name="properties">The notifying properties that the class declares or reads from its bases.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DependentList<TOwner>(params string[] properties)
    where TOwner : class
{
    private readonly List<Dependent> _dependents = [];
    private readonly HashSet<string?> _names = [.. properties];

    /// <summary>Adds the next dependent.</summary>
    /// <param name="name">The property that it raises, or null if it raises none.</param>
    /// <param name="raise">Raises it on one object.</param>
    public Dependent Add(string? name, Action<TOwner> raise)
    {
        _names.Add(name);
        _dependents.Add(new Member(this, name, raise));
        return _dependents[_dependents.Count - 1];
    }

    /// <summary>The dependents at some places in this list, for a set that is too long to spell out.</summary>
    /// <param name="bounds">The first and the last place of each run.</param>
    public Dependent[] Runs(params int[] bounds)
    {
        var found = new List<Dependent>();
        for (int run = 0; run < bounds.Length; run += 2)
        {
            found.AddRange(_dependents.GetRange(bounds[run], bounds[run + 1] - bounds[run] + 1));
        }

        return [.. found];
    }

    private sealed class Member(DependentList<TOwner> list, string? name, Action<TOwner> raise)
        : Dependent(list._dependents.Count, name)
    {
        internal override void Raise(object target) => raise((TOwner)target);

        internal override bool TakesForNewChange(object target, string? name) =>
            target.GetType() == typeof(TOwner) || Name is null || string.IsNullOrEmpty(name) || list._names.Contains(name);
    }
}
