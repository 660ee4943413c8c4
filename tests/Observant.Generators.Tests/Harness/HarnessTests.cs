using Microsoft.CodeAnalysis.CSharp;
using Xunit.Sdk;

namespace Observant.Generators.Tests.Harness;

public class HarnessTests
{
    [Fact]
    public void A_diagnostic_that_is_not_marked_fails_the_test() =>
        Assert.Contains("Unexpected: OBS0001", Assert.Throws<FailException>(new UserProject("class A { [Notify] public int _x; }").Build).Message);

    [Fact]
    public void A_mark_without_its_diagnostic_fails_the_test() =>
        Assert.Contains("Missing: OBS0001", Assert.Throws<FailException>(new UserProject("partial class {|OBS0001:A|} { [Notify] int _x; }").Build).Message);

    [Fact]
    public void A_program_runs_with_a_portable_library_and_both_peers()
    {
        var library = new UserProject("public partial class Entity { [Notify] private int _id; }")
        {
            Name = "Entities",
            Target = Target.NetStandard20,
            Language = LanguageVersion.CSharp7_3,
        }.Build().ToLibrary();
        using var program = new UserProject("""
            public partial class Order : Entity { [Notify] private int _count; }
            public partial class Rx : ReactiveUI.ReactiveObject { [Notify] private int _count; }
            public partial class Kit : CommunityToolkit.Mvvm.ComponentModel.ObservableObject
            {
                [CommunityToolkit.Mvvm.ComponentModel.ObservableProperty] private int _count;
            }
            public static class Script { public static int Run() => new Order { Id = 1 }.Id + new Kit { Count = 2 }.Count + new Rx { Count = 4 }.Count; }
            """) { Libraries = [library], WithToolkit = true, WithReactiveUI = true }.Build().Load();

        Assert.Equal(7, program.Call("Script", "Run"));
    }
}
