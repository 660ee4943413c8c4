using System.ComponentModel;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Tracking;

internal static partial class GridEdit
{
    public static void Play()
    {
        var row = Watch(new Row { Price = 1 });
        Do(() => row.BeginEdit());
        Do(() => row.Price = 2);
        Do(() => row.CancelEdit());
        Show(row.Price);
    }

    [TrackChanges]
    private sealed partial class Row : IEditableObject
    {
        public partial int Price { get; set; }
    }
}
