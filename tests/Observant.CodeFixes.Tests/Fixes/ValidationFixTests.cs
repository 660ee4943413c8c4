using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Fixes;

public class ValidationFixTests
{
    [Theory]
    [InlineData("OBS0071",
        "partial class A { [[|Rule|]] string? One() => null; [[|Rule|]] string? Two() => null; }",
        "[Validate]\npartial class A { [Rule] string? One() => null; [Rule] string? Two() => null; }")]
    [InlineData("OBS0073",
        "[Validate] partial class A { [ValidateDeep] public B? [|Child|] { get; } }\n\nclass B { }",
        "[Validate] partial class A { [ValidateDeep] public B? Child { get; } }\n\n[Validate]\npartial class B { }")]
    [InlineData("OBS0073",
        "[Validate] partial class A { [[|Range(0, 9)|]] int _size; public int Twice => _size * 2; }",
        "[Validate] partial class A { [Range(0, 9)] [Notify] int _size; public int Twice => _size * 2; }")]
    [InlineData("OBS0072",
        "[Validate] partial class A { [Notify] int _size; [Rule] bool [|Fits|]() => Size < 9; }",
        "[Validate] partial class A { [Notify] int _size; [Rule] string? Fits() => Size < 9 ? null : \"Not valid\"; }")]
    [InlineData("OBS0072",
        "[Validate] partial class A { [Rule] async Task<bool> [|Known|]() { await Task.Yield(); return false; } }",
        "[Validate] partial class A { [Rule] async Task<string?> Known() { await Task.Yield(); return \"Not valid\"; } }")]
    [InlineData("OBS0013",
        "[Validate] partial class A { [Notify] int _size; [Rule([|\"Sise\"|])] string? Fits() => null; }",
        "[Validate] partial class A { [Notify] int _size; [Rule(\"Size\")] string? Fits() => null; }")]
    [InlineData("OBS0013",
        "[Validate] partial class A { [Notify] int _size; [Compare([|\"Sise\"|])] public int Same => 1; }",
        "[Validate] partial class A { [Notify] int _size; [Compare(\"Size\")] public int Same => 1; }")]
    public Task A_mistake_is_mended(string id, string before, string after) => new RuleTest(id, In(before), In(after)).VerifyAsync();

    private static string In(string types) => $"""
        #nullable enable
        using System.ComponentModel.DataAnnotations;
        using System.Threading.Tasks;
        using Observant;

        {types}
        """;
}
