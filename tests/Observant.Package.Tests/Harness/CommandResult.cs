using System.Text.RegularExpressions;

namespace Observant.Package.Tests.Harness;

/// <summary>What a command printed, on both streams, and how it ended.</summary>
public sealed partial record CommandResult(string Command, int ExitCode, string Output)
{
    public string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A build's warnings and errors, without the summary in which MSBuild repeats them.</summary>
    public BuildMessage[] Messages =>
    [
        .. Lines.TakeWhile(line => line is not ("Build succeeded." or "Build FAILED."))
            .Select(line => MessagePattern().Match(line))
            .Where(match => match.Success)
            .Select(match => new BuildMessage(match.Groups["severity"].Value, match.Groups["id"].Value, match.Value)),
    ];

    public CommandResult ShouldSucceed()
    {
        Assert.True(ExitCode == 0, $"'{Command}' ended with {ExitCode}:\n{Output}");
        return this;
    }

    public CommandResult ShouldFail()
    {
        Assert.True(ExitCode != 0, $"'{Command}' should have failed:\n{Output}");
        return this;
    }

    [GeneratedRegex(@"^.*: (?<severity>warning|error) (?<id>[A-Z]+\d+): .*$")]
    private static partial Regex MessagePattern();
}

public sealed record BuildMessage(string Severity, string Id, string Line);
