using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Tracking;

internal static partial class Assignments
{
    public static void Play()
    {
        var patch = new Patch();
        Do(() => patch.IsVegan = false);
        Show(patch.HasChanged(nameof(patch.IsVegan)));
        Show(patch.WasAssigned(nameof(patch.IsVegan)));
        Show(patch.WasAssigned(nameof(patch.Name)));
    }

    [TrackChanges]
    private sealed partial class Patch
    {
        public partial string? Name { get; set; }

        public partial bool IsVegan { get; set; }
    }
}
