using System.ComponentModel.DataAnnotations;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Validating;

internal static partial class Forms
{
    public static void Play()
    {
        var form = new Signup();
        Show(form.IsValid);
        Show(form.Errors.All);
        Do(() => form.Password = "abc");
        Show(form.Errors.All);
        Do(() => form.Topics.UnionWith(["art", "food"]));
        Show(form.Validate());
        foreach (var error in form.Errors.All)
        {
            Say($"{error.Path}: {error.Message}");
        }
    }

    [Validate]
    private sealed partial class Signup
    {
        [Notify, MinLength(8, ErrorMessage = "Too short")] private string _password = "";

        [Required, MaxLength(40), Display(Name = "Full name")]
        public partial string Name { get; set; } = "";

        [Compare(nameof(Password))]
        public partial string Repeat { get; set; } = "";

        [Range(typeof(decimal), "1", "100")]
        public partial decimal Donation { get; set; }

        [Length(0, 1, ErrorMessage = "Choose one topic")]
        public HashSet<string> Topics { get; } = [];
    }
}
