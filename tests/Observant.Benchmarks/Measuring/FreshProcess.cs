using System.Diagnostics;
using System.Globalization;

namespace Observant.Benchmarks.Measuring;

/// <summary>Runs one measurement in a process of its own, where no earlier one has left it spare room or warm code.</summary>
internal static class FreshProcess
{
    public const string Switch = "--fresh";

    public static double[] Run(string job, string subject, int count)
    {
        string[] arguments = [typeof(FreshProcess).Assembly.Location, Switch, job, subject, $"{count}"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? [.. output.Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))]
            : throw new InvalidOperationException($"'{job} {subject}' failed.");
    }

    public static void Report(params double[] figures) =>
        Console.Write(string.Join(' ', figures.Select(figure => figure.ToString(CultureInfo.InvariantCulture))));
}
