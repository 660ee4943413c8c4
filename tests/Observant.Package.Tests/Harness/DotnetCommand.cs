using System.Diagnostics;

namespace Observant.Package.Tests.Harness;

/// <summary>Runs the <c>dotnet</c> command as a user's shell would.</summary>
public static class DotnetCommand
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    /// <param name="packagesFolder">Where to install what the user's own NuGet cache lacks, or null for that cache.</param>
    public static CommandResult Run(string folder, string? packagesFolder, params string[] arguments)
    {
        string command = "dotnet " + string.Join(' ', arguments);
        using var process = Process.Start(Prepare(folder, packagesFolder, arguments));
        process.StandardInput.Close();
        var streams = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience) || !streams.Wait(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"'{command}' in {folder} did not end within {Patience}.");
        }

        return new CommandResult(command, process.ExitCode, string.Concat(streams.Result));
    }

    private static ProcessStartInfo Prepare(string folder, string? packagesFolder, string[] arguments)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The build that started the tests leaves its own settings behind.
        foreach (string name in start.Environment.Keys.Where(name => name.Contains("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        // A build node that outlives the command would keep its output streams open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["NuGetAudit"] = "false";
        if (packagesFolder is not null)
        {
            start.Environment["NUGET_PACKAGES"] = packagesFolder;
            start.Environment["NUGET_FALLBACK_PACKAGES"] = Checkout.UserPackagesFolder;
        }

        return start;
    }
}
