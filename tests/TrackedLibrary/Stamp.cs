using Observant;

namespace TrackedLibrary;

[TrackChanges]
public sealed partial class Stamp
{
    public partial string Author { get; set; }
}
