using Microsoft.CodeAnalysis.CSharp;

namespace Observant.CodeFixes.Tests.Leaving;

public class ValidatorTests
{
    private const string Annotations = "using System.ComponentModel.DataAnnotations;\n\n";

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.Latest)]
    public async Task A_form_shows_the_same_errors_at_the_same_times(LanguageVersion language)
    {
        string text = await Move.LeavesAsync(Move.App(Annotations + """
            partial class Form : ObservableValidator
            {
                [ObservableProperty]
                [NotifyDataErrorInfo, Required, MinLength(2)]
                private string _name = "";

                [ObservableProperty, Range(18, 120)]
                private int _age = 18;

                partial void OnAgeChanged(int value) => ValidateProperty(value, nameof(Age));

                public void Validate() => ValidateAllProperties();

                public void Reset() => ClearErrors();

                [RelayCommand]
                private void Submit()
                {
                    ValidateAllProperties();
                    Age = HasErrors ? Age : 100;
                }
            }
            """, """
            var form = new Form();
            void Look() => log.Add($"{form.HasErrors} [{string.Join(",", form.GetErrors().Select(e => e.MemberNames.Single()).Order())}]");
            form.Age = 3;
            Look();
            log.Add(form.GetErrors("Age").Single().ErrorMessage);
            // The Toolkit also raises the event for errors that have stayed the same.
            var counts = new Dictionary<string, int> { ["Name"] = 0, ["Age"] = 1 };
            form.ErrorsChanged += (_, e) =>
            {
                int count = form.GetErrors(e.PropertyName).Count();
                log.AddRange(counts[e.PropertyName!] == count ? [] : [$"{count} for {e.PropertyName}"]);
                counts[e.PropertyName!] = count;
            };
            bool wasHeardClean = false;
            form.PropertyChanged += (_, e) => wasHeardClean |= e.PropertyName == "HasErrors" && !form.HasErrors;
            form.SubmitCommand.Execute(null);
            Look();
            form.Name = "Ada";
            form.Age = 30;
            Look();
            form.SubmitCommand.Execute(null);
            log.Add((form.Age, wasHeardClean));
            form = new Form();
            Look();
            form.Validate();
            Look();
            form.Reset();
            Look();
            """, language));

        Assert.Contains("[Validate]\npartial class Form\n", text);
        Assert.Contains("[Required, MinLength(2)]\n    private string _name", text);
        Assert.DoesNotContain("OnAgeChanged", text);
    }

    [Fact]
    public async Task Hand_written_setters_below_a_validating_base_move_with_it()
    {
        string text = await Move.LeavesAsync(Move.App(Annotations + """
            public class Popup : ObservableValidator
            {
                public bool Check()
                {
                    if (HasErrors)
                        return false;
                    ValidateAllProperties();
                    return !HasErrors;
                }
            }

            public class About : Popup;

            public class Branch : Popup
            {
                private string _name = "";
                private string _note = "";
                private bool _overwrites;

                [Required, CustomValidation(typeof(Branch), nameof(IsFree))]
                public string Name { get => _name; set => SetProperty(ref _name, value, true); }

                [MaxLength(3)]
                public string Note
                {
                    get => _note;
                    set
                    {
                        if (SetProperty(ref _note, value))
                            ValidateProperty(value);
                    }
                }

                public bool Overwrites
                {
                    get => _overwrites;
                    set
                    {
                        if (SetProperty(ref _overwrites, value))
                            ValidateProperty(_name, nameof(Name));
                    }
                }

                public static ValidationResult? IsFree(string name, ValidationContext context) =>
                    name == "main" && !((Branch)context.ObjectInstance)._overwrites ? new("Taken") : ValidationResult.Success;
            }

            public static class Dialogs
            {
                public static bool IsRed<T>(T form) where T : ObservableValidator => form.HasErrors;
            }
            """, """
            var branch = new Branch();
            INotifyDataErrorInfo info = branch;
            void Look(string name) => log.Add($"{name}: [{string.Join(",", info.GetErrors(name).Cast<object>())}]");
            Look("Name");
            branch.Overwrites = true;
            Look("Name");
            branch.Overwrites = false;
            branch.Name = "main";
            Look("Name");
            log.Add((branch.Check(), Dialogs.IsRed(branch)));
            branch.Overwrites = true;
            log.Add(branch.Check());
            branch.Note = "long";
            Look("Note");
            log.Add((branch.Check(), new Branch().Check(), new About().Check()));
            """));

        Assert.Contains("public class About : Popup;", text);
        Assert.DoesNotContain("SetProperty", text);
    }

    [Theory]
    [InlineData("public bool Try(int age) => TrySetProperty(ref _other, age, out _, nameof(Age)); int _other;", "TrySetProperty")]
    [InlineData("public void Forget() => ClearErrors(nameof(Age));", "ClearErrors is given a name")]
    [InlineData("public bool IsValid { get; set; }", "has a member 'IsValid'")]
    [InlineData("public Form() : base(new Dictionary<object, object?>()) { }", "services or items")]
    public async Task A_validator_that_has_no_match_stays_and_its_commands_move(string member, string reason)
    {
        string text = await Move.StaysAsync(Move.App(Annotations + $$"""
            partial class Form : ObservableValidator
            {
                [ObservableProperty, NotifyDataErrorInfo, Range(18, 120)] private int _age = 18;
                [RelayCommand] private void Shrink() => Age--;
                {{member}}
            }
            """, "var form = new Form().Heard(log); form.ShrinkCommand.Execute(null); log.Add(form.HasErrors);"), reason);

        Assert.Contains("[Command] private void Shrink", text);
    }
}
