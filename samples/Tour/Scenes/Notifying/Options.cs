using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class Options
{
    public static void Play()
    {
        var account = Watch(new Account());
        Do(() => account.Email = "ADA@example.org");
        Do(() => account.Email = "grace@example.org");
        Do(() => account.SignIn());
    }

    private sealed partial class Account
    {
        [Notify(Name = "Email", Comparer = typeof(IgnoreCase))] private string _address = "ada@example.org";
        [Notify(Setter = Access.Private), AlsoNotify(nameof(Avatar))] private int _visits;

        public string Avatar { get; private set; } = "stranger.png";

        public void SignIn()
        {
            Avatar = "member.png";
            Visits++;
        }
    }

    private sealed class IgnoreCase : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y) => StringComparer.OrdinalIgnoreCase.Equals(x, y);

        public int GetHashCode(string obj) => StringComparer.OrdinalIgnoreCase.GetHashCode(obj);
    }
}
