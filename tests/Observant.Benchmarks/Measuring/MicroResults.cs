using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Observant.Benchmarks.Measuring;

/// <summary>The figures of one class of short benchmarks, each of which BenchmarkDotNet runs in a process of its own.</summary>
internal sealed class MicroResults(IReadOnlyList<BenchmarkReport> reports)
{
    /// <summary>
    /// A busy host can slow a whole process by half. So the contenders take turns for several passes, and each keeps
    /// its fastest iteration.
    /// </summary>
    public static MicroResults Of<T>(Session session, int passes)
    {
        // The analyzers have already seen the projects that BenchmarkDotNet builds again.
        var job = session.IsQuick
            ? Job.Dry.WithToolchain(InProcessEmitToolchain.Instance)
            : Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(6).WithIterationCount(7)
                .WithEvaluateOverhead(false).WithArguments([new MsBuildArgument("/p:RunAnalyzers=false")]);
        var log = new AccumulationLogger();
        var config = ManualConfig.CreateEmpty()
            .AddJob([.. Enumerable.Range(1, session.IsQuick ? 1 : passes).Select(pass => job.WithId($"Pass{pass}"))])
            .AddLogger(log)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumnProvider(BenchmarkDotNet.Columns.DefaultColumnProviders.Instance)
            .WithBuildTimeout(TimeSpan.FromMinutes(10))
            .WithArtifactsPath(Path.Combine(BuildFacts.CheckoutFolder, "artifacts/benchmarks"));

        var summary = BenchmarkRunner.Run<T>(config);
        if (summary.Reports.IsEmpty || summary.Reports.Any(report => report.ResultStatistics is null))
        {
            throw new InvalidOperationException($"{typeof(T).Name} did not run:\n{log.GetLog()}");
        }

        var reports = summary.Reports
            .GroupBy(report => (report.BenchmarkCase.Descriptor.WorkloadMethod, report.BenchmarkCase.Parameters.DisplayInfo))
            .Select(each => each.MinBy(report => report.ResultStatistics.Min))
            .ToList();
        Console.WriteLine($"{summary.HostEnvironmentInfo.Cpu.Value?.ProcessorName}\n\n| Contender | Case | Fastest, ns | Median of that pass, ns | Bytes |\n|---|---|--:|--:|--:|");
        foreach (var report in reports)
        {
            var (each, figures) = (report.BenchmarkCase, report.ResultStatistics);
            Console.WriteLine($"| {each.Descriptor.WorkloadMethod.Name} | {each.Parameters.DisplayInfo} | {figures.Min:N2} | {figures.Median:N2} | {Bytes(report):N0} |");
        }

        return new MicroResults(reports);
    }

    public double Time(string method, params object[] parameters) => Find(method, parameters).ResultStatistics.Min;

    public long Bytes(string method, params object[] parameters) => Bytes(Find(method, parameters));

    private static long Bytes(BenchmarkReport report) =>
        report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? throw new InvalidOperationException("The run time did not count allocations.");

    private BenchmarkReport Find(string method, object[] parameters) => reports.Single(report =>
        report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
        && report.BenchmarkCase.Parameters.Items.Select(parameter => parameter.Value).SequenceEqual(parameters));
}
