using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: comparers that not every target has.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Comparers
{
    /// <summary>Compares as <see cref="Equality.Reference"/> does.</summary>
    public static IEqualityComparer<object> ByReference => ReferenceComparer.Instance;
}
