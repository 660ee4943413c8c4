using System.Runtime.CompilerServices;

namespace Observant.Tests.Collections;

internal static class Memory
{
    public static bool IsCollected(Func<object> create)
    {
        var reference = Weak(create);
        Collect();
        return !reference.IsAlive;
    }

    public static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
    }

    /// <summary>The bytes that 1,000 runs allocate, after a first 1,000 have grown whatever grows.</summary>
    public static long Allocated(Action action)
    {
        long before = 0;
        for (int i = 0; i < 2000; i++)
        {
            before = i == 1000 ? GC.GetAllocatedBytesForCurrentThread() : before;
            action();
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Weak(Func<object> create) => new(create());
}
