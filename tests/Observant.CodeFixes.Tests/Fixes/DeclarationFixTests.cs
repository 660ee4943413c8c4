using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Fixes;

public class DeclarationFixTests
{
    [Fact]
    public async Task A_type_and_its_containers_become_partial()
    {
        var project = await TestSolution.Create("""
            using Observant;
            /* a */ public record struct Outer
            {
                /// <summary>B.</summary>
                sealed class Model<T> { [Notify] private int _size; }
                class Second { [Notify] private int _size; }
                class Plain;
            }
            """).FixAllAsync("OBS0001");
        await project.AssertCleanAsync();
        Assert.Equal("""
            using Observant;
            /* a */ public partial record struct Outer
            {
                /// <summary>B.</summary>
                sealed partial class Model<T> { [Notify] private int _size; }
                partial class Second { [Notify] private int _size; }
                class Plain;
            }
            """, await project.TextAsync());
    }

    [Theory]
    [InlineData("OBS0013", "[Notify, AlsoNotify([|\"Lable\"|])] int _size;", "[Notify, AlsoNotify(\"Label\")] int _size;")]
    [InlineData("OBS0013", "[ComputedFrom([|\"Label.Lenght\"|])] public int Size => 0;",
        "[ComputedFrom(\"Label.Length\")] public int Size => 0;")]
    [InlineData("OBS0016", "[ExposeReadOnly] private ObservableList<int> [|_a|] = [];",
        "[ExposeReadOnly] private readonly ObservableList<int> _a = [];")]
    public Task A_member_is_mended(string id, string member, string mended)
    {
        const string Class = "using Observant; partial class Model { public string Label => \"\"; MEMBER }";
        return new RuleTest(id, Class.Replace("MEMBER", member), Class.Replace("MEMBER", mended)).VerifyAsync();
    }

    [Theory]
    [InlineData("OBS0021", LanguageVersion.Latest, 0, "[Notify] ObservableList<int> [|_a|] = [];",
        "[Notify] [TrackDeep] ObservableList<int> _a = [];")]
    [InlineData("OBS0022", LanguageVersion.Latest, 0, "public virtual int [|A|] { get; private set; } = 1; // b",
        "public virtual partial int A { get; private set; } = 1; // b")]
    [InlineData(
        "OBS0022", LanguageVersion.Latest, 1, "public int [|A|] { get; set; }", "[Untracked]\n    public int A { get; set; }")]
    [InlineData("OBS0022", LanguageVersion.CSharp13, 0, "[Obsolete]\n    public int [|Size|] { get; private set; } = 1; // b",
        "[property: Obsolete]\n    [Notify(Setter = Access.Private)] private int _size = 1; // b")]
    public Task Tracking_is_mended(string id, LanguageVersion language, int action, string member, string mended)
    {
        const string Class =
            "using System;\nusing Observant;\n[TrackChanges] partial class Model\n{\n    /// <summary>A.</summary>\n    MEMBER\n}";
        return new RuleTest(id, Class.Replace("MEMBER", member),
            Class.Replace("MEMBER", mended))
        { Version = language, CodeActionIndex = action }.VerifyAsync();
    }
}
