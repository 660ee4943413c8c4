using System.Collections.Concurrent;
using System.Diagnostics;

namespace Observant.Tests.Threads;

/// <summary>
/// A UI thread's context that runs posts only when told to. Like WinUI it has no Send, and like WPF it has copies.
/// </summary>
internal sealed class FakeUi(ConcurrentQueue<Action> posts) : SynchronizationContext
{
    public int PendingPosts => posts.Count;

    /// <summary>Runs a test on a UI thread of its own.</summary>
    public static void Run(Action<FakeUi> test) => Workers.Run(1, _ =>
    {
        var ui = new FakeUi(new());
        SetSynchronizationContext(ui);
        test(ui);
    });

    public override void Post(SendOrPostCallback d, object? state) => posts.Enqueue(() => d(state));

    public override void Send(SendOrPostCallback d, object? state) => throw new NotSupportedException();

    public override SynchronizationContext CreateCopy() => new FakeUi(posts);

    public bool PumpOne()
    {
        if (!posts.TryDequeue(out var post))
        {
            return false;
        }

        SetSynchronizationContext(CreateCopy());
        post();
        return true;
    }

    public void Pump() => Pump(Stopwatch.StartNew());

    public void RunWorkers(int count, Action<int> work) => PumpUntilDone(new(count, work));

    public void PumpUntilDone(Workers workers)
    {
        var clock = Stopwatch.StartNew();
        while (workers.AreBusy)
        {
            if (!PumpOne())
            {
                Thread.Yield();
            }
        }

        workers.Join();
        Pump(clock);
    }

    /// <summary>After a long turn comes a rest, and the next post is a timer's.</summary>
    private void Pump(Stopwatch busy)
    {
        while (PumpOne() || (busy.ElapsedMilliseconds > 80 && SpinWait.SpinUntil(() => PendingPosts > 0, 1000)))
        {
        }
    }
}
