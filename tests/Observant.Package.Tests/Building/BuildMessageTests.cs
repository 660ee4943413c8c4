namespace Observant.Package.Tests.Building;

/// <summary>The generator and the analyzers both report, and a command-line build must show each problem once.</summary>
public class BuildMessageTests(LocalFeed feed)
{
    private const string PlainPropertyInTrackedClass =
        "[Observant.TrackChanges] partial class Guest { public partial int Table { get; set; } public int Seat { get; set; } }";

    [Fact]
    public void A_warning_shows_once() =>
        Assert.Equal(["warning OBS0022"], Summary(Build(PlainPropertyInTrackedClass).ShouldSucceed()));

    [Fact]
    public void An_error_shows_once() =>
        Assert.Equal(["error OBS0001"], Summary(Build("class Plain { [Observant.Notify] internal int _size = 1; }").ShouldFail()));

    [Fact]
    public void A_refusal_that_causes_a_declaration_error_shows_its_reason_once()
    {
        var result = Build("partial class Counter { [Observant.Notify] public static partial int Total { get; set; } }").ShouldFail();

        Assert.Single(Summary(result), "error OBS0003");
    }

    [Fact]
    public void An_error_shows_once_beside_an_unrelated_declaration_error()
    {
        var result = Build("class Plain { [Observant.Notify] internal int _size = 1; } class Broken : Missing;").ShouldFail();

        Assert.Single(Summary(result), "error OBS0001");
    }

    [Fact]
    public void A_pragma_and_an_editorconfig_entry_hold_for_an_error()
    {
        const string Basket = "[Observant.TrackChanges] partial class Basket { [Observant.TrackDeep] readonly Observant.ObservableList<int> _ids = []; "
            + "public Basket() => _ids.Add(1); }";
        var library = feed.CreateProject("Library", "<OutputType>Library</OutputType>");
        library.Write("Silenced.cs", $"#pragma warning disable OBS0017\nnamespace Silenced; {Basket}");
        library.Write("Softened.cs", $"namespace Softened; {Basket}");
        library.Write(".editorconfig", "[Softened.cs]\ndotnet_diagnostic.OBS0017.severity = warning\n");

        Assert.Equal(["warning OBS0017"], Summary(library.Dotnet("build").ShouldSucceed()));
    }

    private static string[] Summary(CommandResult result) => [.. result.Messages.Select(message => $"{message.Severity} {message.Id}")];

    private CommandResult Build(string source)
    {
        var library = feed.CreateProject("Library", "<OutputType>Library</OutputType>");
        library.Write("Models.cs", source);
        return library.Dotnet("build");
    }
}
