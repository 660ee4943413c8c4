using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;

namespace Observant.Tests.Validation;

public partial class DisplayTests
{
    [Fact]
    public void A_new_form_is_invalid_and_shows_only_what_was_edited()
    {
        var form = new Signup { Age = 3 };
        var screen = new Screen(form);
        Assert.Equal((false, false), (form.IsValid, ((INotifyDataErrorInfo)form).HasErrors));

        Assert.Equal("Age !Age", screen.During(() => form.Age = 4));
        Assert.Equal("Age", screen.During(() => form.Age = 5));
        Assert.Equal(("Too young", null), (form.Errors["Age"], form.Errors["Name"]));

        Assert.Equal("!Name", screen.During(() => Assert.False(form.Validate())));
        Assert.Equal("Name !Name", screen.During(() => form.Name = "Ada"));
        Assert.Equal("Age !Age IsValid CanSend", screen.During(() => form.Age = 30));
        Assert.Equal((true, ""), (screen.IsValid, screen.All));
    }

    [Fact]
    public void Errors_are_current_in_hooks_and_handlers()
    {
        var form = new Hooked { Name = "Ada" };
        Assert.True(form.IsValid);
        List<(bool, string)> seen = [];
        form.PropertyChanged += (_, _) => seen.Add((form.IsValid, form.Errors["Name"]));

        form.Name = "";

        Assert.Equal("The Name field is required.", form.SeenByHook);
        Assert.All(seen, each => Assert.Equal((false, form.SeenByHook), each));
    }

    [Fact]
    public void Snapshots_stay_as_they_were_and_the_empty_name_has_only_the_objects_own()
    {
        var form = new Signup { Name = "Root" };
        INotifyDataErrorInfo info = form;
        form.Validate();
        form.Age = 3;
        var snapshot = info.GetErrors("Age");

        form.Age = 30;

        Assert.Equal(["Too young"], snapshot.Cast<object>());
        Assert.Equal(["Reserved"], info.GetErrors(null).Cast<object>());
        Assert.Equal(["Reserved"], info.GetErrors("").Cast<object>());
        Assert.Equal(("", "Reserved"), form.Errors.All.Select(error => (error.Path, error.ToString())).Single());
    }

    [Fact]
    public void A_servers_error_lasts_until_its_property_changes()
    {
        var form = new Signup { Name = "Ada" };
        var screen = new Screen(form);

        Assert.Equal("!Nick IsValid CanSend", screen.During(() => form.Errors.Set("Nick", "Taken", "Rude")));
        form.Age = 40;
        Assert.Equal((false, "Taken|Rude"), (form.Validate(), screen["Nick"]));

        form.Nick = "other";
        Assert.Equal((true, ""), (screen.IsValid, screen["Nick"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("NoSuchProperty")]
    public void A_servers_error_with_no_property_clears_at_any_change_or_at_once(string name)
    {
        var form = new Signup { Name = "Ada" };
        var screen = new Screen(form);

        form.Errors.Set(name, "Conflict");
        Assert.Equal((false, "Conflict"), (screen.IsValid, screen[name]));
        form.Nick = "a";
        Assert.Equal((true, ""), (screen.IsValid, screen[name]));

        form.Errors.Set(name, "Conflict");
        form.Errors.Set(name);
        Assert.Equal((true, ""), (screen.IsValid, screen[name]));
        Assert.Throws<ArgumentException>(() => form.Errors.Set(name, "a", null));
    }

    [Fact]
    public void Hiding_changes_what_is_shown_and_not_the_truth()
    {
        var form = new Signup();
        var screen = new Screen(form);
        form.Errors.Set("Nick", "Taken");
        form.Validate();

        Assert.Equal("!Name !Nick", screen.During(form.Errors.Hide));
        Assert.Equal((false, ""), (form.IsValid, screen.All));

        form.Validate();
        Assert.Equal("Name Nick", screen.All);
    }

    [Fact]
    public void Compare_follows_its_target_and_waits_for_its_own_change_to_show()
    {
        var form = new Secrets();
        var screen = new Screen(form);

        form.Password = "secret";
        Assert.Equal((false, ""), (screen.IsValid, screen["Repeat"]));
        form.Repeat = "secret";
        Assert.True(screen.IsValid);
        form.Password = "other";
        Assert.Equal("'Repeat' and 'Pass word' do not match.", screen["Repeat"]);
    }

    [Fact]
    public void Messages_and_names_from_resources_follow_the_culture() => Threads.Workers.Run(1, _ =>
    {
        var form = new Translated();
        CultureInfo.CurrentUICulture = new CultureInfo("de");
        form.Validate();
        Assert.Equal("town (de) needed (de)", form.Errors["Town"]);

        CultureInfo.CurrentUICulture = new CultureInfo("fr");
        Assert.Equal("town (fr) needed (fr)", form.Errors["Town"]);
    });

    [Fact]
    public void IDataErrorInfo_gives_the_shown_errors_and_raises_a_name_for_them()
    {
        var row = new Row();
        IDataErrorInfo info = row;
        var screen = new Screen(row);
        Assert.Equal(("", ""), (info["Name"], info.Error));

        Assert.Equal("!Name Error", screen.During(() => row.Validate()));
        row.Errors.Set("", "One", "Two");

        Assert.Equal(("The Name field is required.", $"One{Environment.NewLine}Two"), (info["Name"], info.Error));
    }

    [Fact]
    public void A_getter_follows_the_errors()
    {
        var form = new Summarized();
        var screen = new Screen(form);

        screen.During(() => form.Validate());

        Assert.Equal(["!Name", "NameError", "ErrorCount"], screen.Events);
    }

    [Fact]
    public void An_unused_object_pays_one_reference_and_stays_out_of_serializers()
    {
        var form = new Signup { Name = "Ada" };
        var fields = typeof(Signup).GetFields(BindingFlags.Instance | BindingFlags.NonPublic);

        Assert.Null(Assert.Single(fields, field => field.Name.StartsWith("_observant", StringComparison.Ordinal)).GetValue(form));
        Assert.Equal("""{"Name":""}""", System.Text.Json.JsonSerializer.Serialize(new Row()));
        Assert.Equal("""{"Name":""}""", Newtonsoft.Json.JsonConvert.SerializeObject(new Row()));
    }

    public static class Texts
    {
        public static string Town => $"town ({CultureInfo.CurrentUICulture})";

        public static string Needed => $"{{0}} needed ({CultureInfo.CurrentUICulture})";
    }

    [Validate]
    private sealed partial class Signup
    {
        [Notify, Range(18, 120, ErrorMessage = "Too young")] private int _age = 18;

        [Required] public partial string Name { get; set; } = "";

        public partial string Nick { get; set; }

        public bool CanSend => IsValid;

        [Rule]
        private string NotReserved() => Name == "Root" ? "Reserved" : null;
    }

    [Validate]
    private sealed partial class Hooked
    {
        [Required] public partial string Name { get; set; }

        public string SeenByHook { get; private set; }

        partial void OnNameChanged(string value) => SeenByHook = Errors[nameof(Name)];
    }

    [Validate]
    private sealed partial class Secrets
    {
        [Notify, Display(Name = "Pass word")] private string _password;
        [Notify][property: Compare(nameof(Password))] private string _repeat;
    }

    [Validate]
    private sealed partial class Translated
    {
        [Display(Name = nameof(Texts.Town), ResourceType = typeof(Texts))]
        [Required(ErrorMessageResourceName = nameof(Texts.Needed), ErrorMessageResourceType = typeof(Texts))]
        public partial string Town { get; set; }
    }

    [Validate]
    private sealed partial class Row : IDataErrorInfo
    {
        [Required] public partial string Name { get; set; } = "";
    }

    [Validate]
    private sealed partial class Summarized
    {
        [Required] public partial string Name { get; set; }

        public string NameError => Errors[nameof(Name)];

        public int ErrorCount => Errors.All.Count;
    }
}
