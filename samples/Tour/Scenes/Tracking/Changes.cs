using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Tracking;

internal static partial class Changes
{
    public static void Play()
    {
        var guest = Watch(new Guest());
        Do(() => guest.Table = 7);
        Do(() => guest.Search = "vegan");
        Show(guest.HasChanged(nameof(guest.Table)));
        Show(guest.GetChanges());
        Do(() => guest.RejectChanges());
        Do(() => guest.Name = "Ada");
        Do(() => guest.AcceptChanges());
        Show(guest.GetOriginalValue(nameof(guest.Name)));
    }

    [TrackChanges]
    private sealed partial class Guest
    {
        public partial string? Name { get; set; }

        public partial int Table { get; set; } = 1;

        [Untracked] public partial string? Search { get; set; }
    }
}
