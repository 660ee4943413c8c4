using System.Collections;

namespace Observant;

/// <summary>Questions about a collection whose type is not known.</summary>
internal static class UntypedCollections
{
    /// <summary>Null for a sequence that would have to be enumerated.</summary>
    public static int? CountOf(object collection) =>
        (collection as ICollection)?.Count ?? (collection as IReadOnlyCollection<object?>)?.Count;
}
