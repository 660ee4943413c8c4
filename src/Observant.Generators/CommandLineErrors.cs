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
    private static readonly bool IsCompiler = Assembly.GetEntryAssembly()?.GetName().Name is "csc" or "VBCSCompiler";
    private static readonly ConditionalWeakTable<AnalyzerConfigOptions, ConcurrentDictionary<Problem, bool>> Reported = new();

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
