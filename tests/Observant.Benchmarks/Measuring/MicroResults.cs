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
internal sealed class MicroResults(Summary summary)
{
    public static MicroResults Of<T>(Session session)
    {
        // The analyzers have already seen the projects that BenchmarkDotNet builds again.
        var job = session.IsQuick
            ? Job.Dry.WithToolchain(InProcessEmitToolchain.Instance)
            : Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(6).WithIterationCount(15)
                .WithEvaluateOverhead(false).WithArguments([new MsBuildArgument("/p:RunAnalyzers=false")]);
        var log = new AccumulationLogger();
        var config = ManualConfig.CreateEmpty()
            .AddJob(job)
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

        Console.WriteLine($"{summary.HostEnvironmentInfo.Cpu.Value?.ProcessorName}\n\n| Contender | Case | Median, ns | Deviation, ns | Bytes |\n|---|---|--:|--:|--:|");
        foreach (var report in summary.Reports)
        {
            var (each, figures) = (report.BenchmarkCase, report.ResultStatistics);
            Console.WriteLine($"| {each.Descriptor.WorkloadMethod.Name} | {each.Parameters.DisplayInfo} | {figures.Median:N2} | {figures.StandardDeviation:N2} | {Bytes(report):N0} |");
        }

        return new MicroResults(summary);
    }

    public double Time(string method, params object[] parameters) => Find(method, parameters).ResultStatistics.Median;

    public long Bytes(string method, params object[] parameters) => Bytes(Find(method, parameters));

    private static long Bytes(BenchmarkReport report) =>
        report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? throw new InvalidOperationException("The run time did not count allocations.");

    private BenchmarkReport Find(string method, object[] parameters) => summary.Reports.Single(report =>
        report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
        && report.BenchmarkCase.Parameters.Items.Select(parameter => parameter.Value).SequenceEqual(parameters));
}
