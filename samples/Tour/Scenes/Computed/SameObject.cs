using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Computed;

internal static partial class SameObject
{
    public static void Play()
    {
        var name = Watch(new Name());
        Do(() => name.First = "Ada");
        Do(() => name.Last = "Lovelace");
        Show(name.Full);
    }

    [Notify]
    private sealed partial class Name
    {
        public partial string First { get; set; } = "";

        public partial string Last { get; set; } = "";

        public string Full => $"{First} {Last}";

        public char Initial => Last.FirstOrDefault();
    }
}
