namespace Observant;

/// <summary>
/// What is held from an object through which paths go on. Where they end, the <see cref="Place"/> alone is enough.
/// </summary>
internal abstract class Branch(Place place)
{
    public Place Place => place;

    /// <summary>No path leads here any more, so whatever is still being read must not be stored.</summary>
    public bool IsClosed { get; set; }
}

/// <summary>The values of an object's properties, one for each of the place's first nodes.</summary>
internal sealed class PropertyBranch(Place place) : Branch(place)
{
    public Held[] Values { get; } = new Held[place.BranchCount];
}
