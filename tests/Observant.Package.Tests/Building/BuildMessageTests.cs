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

    private static string[] Summary(CommandResult result) => [.. result.Messages.Select(message => $"{message.Severity} {message.Id}")];

    private CommandResult Build(string source)
    {
        var library = feed.CreateProject("Library", "<OutputType>Library</OutputType>");
        library.Write("Models.cs", source);
        return library.Dotnet("build");
    }
}
