using System.Diagnostics;

namespace Observant.Package.Tests.Harness;

/// <summary>Runs a command as a user's shell would.</summary>
public static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    /// <param name="packagesFolder">Where to install what the user's own NuGet cache lacks, or null for that cache.</param>
    public static CommandResult Dotnet(string folder, string? packagesFolder, params string[] arguments) =>
        Run(PrepareDotnet(folder, packagesFolder, arguments));

    /// <summary>Runs git, which must succeed, without the settings, hooks or repository of whoever started the tests.</summary>
    public static CommandResult Git(string folder, params string[] arguments)
    {
        var start = Prepare("git", folder, ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", .. arguments]);
        Forget(start, "GIT_");
        start.Environment["GIT_CONFIG_GLOBAL"] = Path.Combine(folder, "no-such-file");
        start.Environment["GIT_CONFIG_NOSYSTEM"] = "1";
        return Run(start).ShouldSucceed();
    }

    private static CommandResult Run(ProcessStartInfo start)
    {
        string command = string.Join(' ', [start.FileName, .. start.ArgumentList]);
        using var process = Process.Start(start);
        process.StandardInput.Close();
        var streams = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience) || !streams.Wait(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"'{command}' in {start.WorkingDirectory} did not end within {Patience}.");
        }

        return new CommandResult(command, process.ExitCode, string.Concat(streams.Result));
    }

    private static ProcessStartInfo Prepare(string program, string folder, string[] arguments) => new(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };

    private static void Forget(ProcessStartInfo start, string partOfName)
    {
        var names = start.Environment.Keys.Where(name => name.Contains(partOfName, StringComparison.OrdinalIgnoreCase)).ToList();
        foreach (string name in names)
        {
            start.Environment.Remove(name);
        }
    }

    private static ProcessStartInfo PrepareDotnet(string folder, string? packagesFolder, string[] arguments)
    {
        var start = Prepare(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", folder, arguments);

        // The build that started the tests leaves its own settings behind.
        Forget(start, "MSBuild");

        // A build node that outlives the command would keep its output streams open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["NuGetAudit"] = "false";

        // The command ends before profiling its code could pay off.
        start.Environment["DOTNET_TieredPGO"] = "0";
        if (packagesFolder is not null)
        {
            start.Environment["NUGET_PACKAGES"] = packagesFolder;
            start.Environment["NUGET_FALLBACK_PACKAGES"] = Checkout.UserPackagesFolder;
        }

        return start;
    }
}
