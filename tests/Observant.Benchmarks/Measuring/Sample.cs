using System.Diagnostics;

namespace Observant.Benchmarks.Measuring;

/// <summary>What one long piece of work cost. The bytes retained are those that its result keeps alive.</summary>
internal sealed record Sample(double Milliseconds, long AllocatedBytes = 0, long RetainedBytes = 0)
{
    public static Sample Of<T>(Func<T> work, out T result)
    {
        long held = GC.GetTotalMemory(forceFullCollection: true);
        long allocated = GC.GetTotalAllocatedBytes(precise: true);
        long start = Stopwatch.GetTimestamp();
        result = work();
        var elapsed = Stopwatch.GetElapsedTime(start);
        allocated = GC.GetTotalAllocatedBytes(precise: true) - allocated;
        held = GC.GetTotalMemory(forceFullCollection: true) - held;
        GC.KeepAlive(work);
        return new Sample(elapsed.TotalMilliseconds, allocated, held);
    }

    public static Sample TimeOf(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return new Sample(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
}
