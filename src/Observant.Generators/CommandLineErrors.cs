using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Model;

namespace Observant.Generators;

/// <summary>
/// The errors that the generator has reported in a command-line build. The compiler goes on to run the analyzer unless
/// there is also a declaration error, and the analyzer must not repeat them. A build is known by its global options.
/// </summary>
internal static class CommandLineErrors
{
    private static readonly string Host = Assembly.GetEntryAssembly()?.GetName().Name ?? "";
    private static readonly bool IsCompiler = Host is "csc" or "VBCSCompiler";
    private static readonly bool IsWatcher = Host == "dotnet-watch"
        || Host.StartsWith("Microsoft.DotNet.HotReload", StringComparison.Ordinal);
    private static readonly ConditionalWeakTable<AnalyzerConfigOptions, ConcurrentDictionary<Problem, bool>> Reported = new();

    /// <summary>
    /// An editor would show both, and the analyzer's are the ones that code fixes answer to. <c>dotnet watch</c> has a
    /// workspace as an editor does, but runs no analyzer.
    /// </summary>
    public static bool AreLeftToAnalyzer(AnalyzerConfigOptionsProvider build) =>
        !IsWatcher && build.GetType().Assembly.GetName().Name == "Microsoft.CodeAnalysis.Workspaces";

    public static void Add(AnalyzerConfigOptionsProvider build, Problem problem)
    {
        if (IsCompiler)
        {
            Reported.GetOrCreateValue(build.GlobalOptions)[problem] = true;
        }
    }

    public static bool Contains(AnalyzerConfigOptionsProvider build, Problem problem) =>
        Reported.TryGetValue(build.GlobalOptions, out var problems) && problems.ContainsKey(problem);
}
