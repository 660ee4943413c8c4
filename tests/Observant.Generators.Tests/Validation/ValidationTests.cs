using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Validation;

public class ValidationTests
{
    private const string Usings = "using System.ComponentModel.DataAnnotations; using System.Threading.Tasks;\n";

    private static readonly Cases Quiet = new()
    {
        { "a generic base", Usings + "[Validate] abstract partial class A<T> { [Required] public partial T? Value { get; set; } } partial class B : A<int> { [Range(0, 1), Compare(nameof(Value))] public partial int Size { get; set; } }" },
        { "a generic base that does not validate", Usings + "[Notify] partial class A<T> { const int Most = 3; [Notify, Required, Range(0, Most)] T? _value; } [Validate] partial class B : A<int>;" },
        { "a derived class with nothing to add", "[Validate] partial class A; class B : A { public int Size { get; set; } }" },
        { "keywords as names", Usings + "[Validate] partial class @class { [Required] public partial string? @event { get; set; } [Rule(\"event\")] static string? @if() => null; [ValidateDeep] public @class? @this { get; } }" },
        { "text that looks like code", Usings + "[Validate] partial class A { [Required(ErrorMessage = \"\\\"); }\\n//\"), Display(Name = @\"a\nb\")] public partial string? Name { get; set; } }" },
        { "declared members", "[Validate] partial class A : IValidated { [Browsable(false)] public partial bool IsValid { get; } public partial ValidationErrors Errors { get; } public bool CanGo => IsValid; }" },
        { "the BCL's interface beside it", Usings + "[Validate] partial class A : IValidatableObject { public IEnumerable<ValidationResult> Validate(ValidationContext context) => Errors.All.Select(error => new ValidationResult(error.Message, [error.Path])); }" },
        { "an interface and a type parameter as children", "interface IPart; [Validate] partial class A<T> where T : class, IValidated { [ValidateDeep] public partial T? One { get; set; } [ValidateDeep] public ObservableList<IPart> Parts { get; } = []; }" },
        { "a getter over errors and children", "[Validate] partial class A { public ObservableList<A> Parts { get; } = []; public string? First => Errors[\"\"]; public int Count => Errors.All.Count; public bool IsBusy => Errors.IsPending; public bool AllValid => Parts.All(part => part.IsValid); }" },
        { "an async rule that asks a service", Usings + "interface IServer { Task<bool> Has(string name, CancellationToken token); } [Validate] partial class A(IServer server) { public partial string Name { get; set; } = \"\"; [Rule(nameof(Name), Debounce = 9)] async Task<string?> Free(CancellationToken token) => await server.Has(Name, token) ? \"Taken\" : null; }" },
        { "a debounced rule that is not async", "[Validate] partial class A(TimeProvider clock) { [Rule(Debounce = 9)] string? Slow() => null; }" },
        { "a dynamic value", Usings + "[Validate] partial class A { [Required] public partial dynamic? Value { get; set; } }" },
        {
            "C# 7.3",
            new UserProject(Usings + "[Validate, TrackChanges] partial class A : IDataErrorInfo { [Notify, Range(1, 2)] int? _size; [Notify, ValidateDeep] A _next; [Rule] Task<string> Known() => Task.FromResult(Size > 1 ? \"\" : null); }")
            {
                Language = LanguageVersion.CSharp7_3,
            }
        },
    };

    public static TheoryData<string> QuietNames => Quiet.Names;

    [Theory, MemberData(nameof(QuietNames))]
    public void The_class_compiles_with_no_report(string shape) => Assert.Contains("ObservantChecks", Quiet[shape].Build().GeneratedText);

    [Theory]
    [InlineData("[{|OBS0019:Required|}] public string? Name { get; set; }")]
    [InlineData("[{|OBS0019:ValidateDeep|}] public List<A> Parts { get; } = [];")]
    [InlineData("[{|OBS0019:MinLength(1)|}] public List<int> Ids { get; } = [];")]
    [InlineData("public int Size { get; set; } [Rule] string? Fits() => {|OBS0019:Size|} > 0 ? \"Large\" : null;")]
    public void What_a_check_cannot_follow_is_reported(string member) =>
        new UserProject($"{Usings}[Validate] partial class A {{ {member} }}").Build();

    [Fact]
    public void Only_an_attribute_that_will_not_reflect_is_vouched_for()
    {
        string text = new UserProject(Usings + """
            [Validate] partial class A
            {
                [MaxLength(3)] public partial string? Text { get; set; }
                [MaxLength(3)] public partial object? Anything { get; set; }
                [Required] public partial string? Quiet { get; set; }
            }
            """).Build().GeneratedText;

        Assert.Equal(["P:A.Text"], text.Split("Target = \"").Skip(1).Select(rest => rest[..rest.IndexOf('"')]));
    }
}
