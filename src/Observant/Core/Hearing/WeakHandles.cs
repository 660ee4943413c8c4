using System.Runtime.InteropServices;

namespace Observant;

/// <summary>
/// Weak references by number, from 1. They are used again once their target is gone and never freed, so they need no
/// object or finalizer each and can be read with no lock. Whoever reads one must check that it leads where it did.
/// </summary>
internal static class WeakHandles
{
    private static readonly object Gate = new();
    private static GCHandle[] s_handles = new GCHandle[64];
    private static int s_count = 1;
    private static int s_cursor = 1;
    private static int s_reusedInLap;

    public static object? TargetOf(int handle) => Volatile.Read(ref s_handles)[handle].Target;

    public static void Return(int handle) => Volatile.Read(ref s_handles)[handle].Target = null;

    public static int Rent(object target)
    {
        lock (Gate)
        {
            while (true)
            {
                if (TryReuse(target))
                {
                    return s_cursor++;
                }

                if (s_count < s_handles.Length)
                {
                    s_handles[s_count++] = GCHandle.Alloc(target, GCHandleType.Weak);
                    return s_cursor++;
                }

                StartLap();
            }
        }
    }

    private static bool TryReuse(object target)
    {
        for (; s_cursor < s_count; s_cursor++)
        {
            if (s_handles[s_cursor].Target is null)
            {
                s_handles[s_cursor].Target = target;
                s_reusedInLap++;
                return true;
            }
        }

        return false;
    }

    // A lap that found little is followed by room for new handles, which keeps renting amortised O(1).
    private static void StartLap()
    {
        if (s_reusedInLap < s_count / 4)
        {
            var larger = new GCHandle[s_count + (s_count / 2)];
            Array.Copy(s_handles, larger, s_count);
            Volatile.Write(ref s_handles, larger);
        }

        (s_cursor, s_reusedInLap) = (1, 0);
    }
}
