using System.ComponentModel;
using System.Reflection;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class ForwardedAttributes
{
    public static void Play()
    {
        var property = typeof(Parcel).GetProperty(nameof(Parcel.Weight))!;
        Show(property.GetCustomAttribute<DisplayNameAttribute>()?.DisplayName);
    }

    private sealed partial class Parcel
    {
        [Notify]
        [property: DisplayName("Weight in grams")]
        private int _weight;
    }
}
