using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For code that version 1.0 generated: one step of the paths that a class's computed properties read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PathStep
{
    private PathStep(string? name, int[] dependents, Func<object, object?>? read, PathStep[] next)
    {
        Name = name;
        Dependents = dependents;
        Read = read;
        Next = next;
    }

    /// <summary>Null for the items of a collection.</summary>
    internal string? Name { get; }

    internal int[] Dependents { get; }

    internal Func<object, object?>? Read { get; }

    internal PathStep[] Next { get; }

    /// <summary>A property at which the paths end.</summary>
    /// <param name="name">The property.</param>
    /// <param name="dependents">What to raise when it changes, in ascending order.</param>
    public static PathStep Property(string name, int[] dependents) => new(name, dependents, null, []);

    /// <summary>A property through which paths go on.</summary>
    /// <param name="name">The property.</param>
    /// <param name="dependents">What to raise when it changes, in ascending order.</param>
    /// <param name="read">Reads the property from the object that has it.</param>
    /// <param name="next">What is read from its value.</param>
    public static PathStep Property(string name, int[] dependents, Func<object, object?> read, params PathStep[] next) =>
        new(name, dependents, read, next);

    /// <summary>The items of a collection.</summary>
    /// <param name="dependents">What to raise when membership or order changes, in ascending order.</param>
    /// <param name="next">What is read from each item.</param>
    public static PathStep Items(int[] dependents, params PathStep[] next) => new(null, dependents, null, next);
}
