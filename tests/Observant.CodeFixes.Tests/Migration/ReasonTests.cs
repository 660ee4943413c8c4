using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class ReasonTests
{
    private const string Prelude = """
        using System.ComponentModel.DataAnnotations;
        using CommunityToolkit.Mvvm.ComponentModel;
        using CommunityToolkit.Mvvm.Input;
        using Observant;
        partial class Base : ObservableValidator { protected int Hidden => 0; }

        """;

    [Theory]
    [InlineData("int _a; public int A { get => _a; set => SetProperty(ref _a, value, true); }", "ObservableValidator validate")]
    [InlineData("int _a; public int A { get => _a; set => SetProperty(ref _a, Math.Abs(value)); }",
        "'SetProperty(ref _a, Math.Abs(value))'")]
    [InlineData("int _a; public int A { get => -_a; set => SetProperty(ref _a, value); }",
        "its getter does not just return a field")]
    [InlineData("float _a; public float A { get => _a; set { if (_a == value) return; _a = value; OnPropertyChanged(); } }",
        "compare with Equals")]
    [InlineData("int _a; public int A { get => _a; set { if (SetProperty(ref _a, value)) OnPropertyChanged(\"Gone\"); } }",
        "'Gone', which is no property")]
    [InlineData("int _a; internal int A { get => _a; set => SetProperty(ref _a, value); } void M() => _a = 1;",
        "'_a' is written in Model.cs, line 6")]
    [InlineData("[ObservableProperty, NotifyDataErrorInfo, Required] int _a;", "the Toolkit's [NotifyDataErrorInfo]")]
    [InlineData("[ObservableProperty, Obsolete] int _a;", "whether [Obsolete] reaches")]
    [InlineData("[ObservableProperty] int _a, _hidden;", "shares its declaration")]
    [InlineData("[ObservableProperty] int _a; void InitializeObservant() { }", "declares 'InitializeObservant'")]
    [InlineData("[ObservableProperty] bool _a; [RelayCommand(CanExecute = nameof(A))] void M() => _a = true;",
        "the Toolkit's generator must see it")]
    [InlineData("[Notify] int _a; Model() => _a = 1; partial void OnAChanged() { }", "would run OnAChanged")]
    [InlineData("[Notify] int _a; Model() => _a = 1; [Watch(nameof(A))] void M() { }", "could run a watcher")]
    [InlineData("[Notify] protected int _a;", "'_a' is not private")]
    [InlineData("[Notify] int _a; object? M() => GetType().GetField(\"_a\");",
        "reflection may look for '_a' in Model.cs, line 6")]
    public async Task A_member_that_is_left_says_why(string members, string reason) =>
        Assert.Contains(
            reason, await TestSolution.Create(Prelude + $"partial class Model : Base {{ {members} }}").ReasonForAsync("A"));

    [Fact]
    public async Task What_is_converted_or_never_notified_gets_no_reason()
    {
        var project = TestSolution.Create(Prelude + """
            partial class Model : Base
            {
                private int _plain, _written;
                [ObservableProperty] private int _moved;
                [Notify] private int _field;
                public int Plain { get => _plain; set => _plain = value; }
                public int Written { get => _written; set => SetProperty(ref _written, value); }
            }
            """);
        Assert.Equal(
            ["OBS1001", "OBS1002", "OBS1003", "OBS1004"],
            (await project.DiagnosticsAsync()).Select(found => found.Id)
                .Where(id => id.StartsWith("OBS1", StringComparison.Ordinal)).Order());
    }
}
