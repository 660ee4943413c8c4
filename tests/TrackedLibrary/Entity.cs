using Observant;

namespace TrackedLibrary;

[TrackChanges]
public partial class Entity
{
    public partial int Id { get; set; }

    public virtual partial string Label { get; set; }

    [TrackDeep] public partial Stamp Stamp { get; set; } = new();
}
