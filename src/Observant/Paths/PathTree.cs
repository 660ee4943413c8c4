using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: all the paths that one class's dependents read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PathTree
{
    private readonly int _handle;

    /// <summary>Describes the paths.</summary>
    /// <param name="readRoot">Reads a member at which paths start, from an object of the class.</param>
    /// <param name="roots">For each such member, what is read from its value.</param>
    public PathTree(Func<object, int, object?> readRoot, params PathNode[][] roots)
    {
        ReadRoot = readRoot;
        Roots = Array.ConvertAll(roots, Place.For);
        _handle = WeakHandles.Rent(this);
    }

    internal Func<object, int, object?> ReadRoot { get; }

    internal Place[][] Roots { get; }

    /// <summary>The class's own tree. It is another only in a deep copy of an object, which has a copy of the tree too.</summary>
    internal PathTree Original => (PathTree)WeakHandles.TargetOf(_handle)!;
}
