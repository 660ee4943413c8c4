using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For generated code: something of a class that is told when what it reads changes, such as a computed property, a live
/// view or a command. One instance serves every object of the class.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Dependent
{
    private protected Dependent(int rank, string? name) => (Rank, Name) = (rank, name);

    /// <summary>An object's dependents are raised in this order, which puts each after those that it reads.</summary>
    internal int Rank { get; }

    /// <summary>The name that it raises on its object. Null if there is none, or if it is not known.</summary>
    internal string? Name { get; private protected set; }

    /// <summary>Raises dependents because their object has raised a name that they read.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="name">The name that it raised.</param>
    /// <param name="dependents">What reads that name.</param>
    public static void RaiseAfter(object owner, string? name, Dependent[] dependents) =>
        Wave.Current.RaiseAfter(owner, name, OrNone(dependents));

    /// <summary>A set that hot reload has added to a class's table stays null until the program is started again.</summary>
    internal static Dependent[] OrNone(Dependent[]? dependents) => dependents ?? [];

    internal abstract void Raise(object target);

    /// <summary>The object on which the event is raised.</summary>
    internal virtual object? SenderFor(object target) => target;

    /// <summary>
    /// Whether an event with another name than this dependent's, raised on its object meanwhile, must be a handler's doing.
    /// Otherwise it may come from a derived class that reads this dependent.
    /// </summary>
    internal virtual bool TakesForNewChange(object target, string? name) => true;

    /// <summary>Says that raising this dependent made its object raise this name and no other.</summary>
    internal virtual void NoteOnlyEvent(string? name)
    {
    }
}
