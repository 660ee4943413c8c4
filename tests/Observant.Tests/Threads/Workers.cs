using System.Runtime.ExceptionServices;

namespace Observant.Tests.Threads;

/// <summary>Threads with no synchronization context, whose exceptions fail the test.</summary>
internal sealed class Workers
{
    private readonly Thread[] _threads;
    private Exception? _failure;

    public Workers(int count, Action<int> work)
    {
        _threads =
            [.. Enumerable.Range(0, count).Select(number => new Thread(() => Guard(work, number)) { IsBackground = true })];
        Array.ForEach(_threads, thread => thread.Start());
    }

    public bool AreBusy => _threads.Any(thread => thread.IsAlive);

    public static void Run(int count, Action<int> work) => new Workers(count, work).Join();

    public void Join()
    {
        Assert.True(_threads.All(thread => thread.Join(TimeSpan.FromMinutes(3))), "A thread is deadlocked.");
        if (_failure is not null)
        {
            ExceptionDispatchInfo.Throw(_failure);
        }
    }

    private void Guard(Action<int> work, int number)
    {
        try
        {
            work(number);
        }
        catch (Exception exception)
        {
            _failure = exception;
        }
    }
}
