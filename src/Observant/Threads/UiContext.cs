namespace Observant;

/// <summary>A synchronization context, with what is known about the thread behind it.</summary>
internal sealed class UiContext
{
    private volatile Thread? _thread;

    public UiContext(SynchronizationContext context)
    {
        Context = context;
        if (SynchronizationContext.Current == context)
        {
            NoteCurrentThread();
        }
    }

    public SynchronizationContext Context { get; }

    /// <summary>
    /// WPF and WinForms hand out copies of their context, so the thread decides. A context that borrows pool threads,
    /// as Blazor's does, has no thread of its own and is known by its instance.
    /// </summary>
    public bool IsCurrent => _thread is { } thread ? thread == Thread.CurrentThread : SynchronizationContext.Current == Context;

    /// <summary>The base class only posts to the thread pool; libraries leave it behind on worker threads.</summary>
    public static UiContext? Capture() =>
        SynchronizationContext.Current is { } context && context.GetType() != typeof(SynchronizationContext)
            ? new(context)
            : null;

    public void NoteCurrentThread() => _thread = Thread.CurrentThread.IsThreadPoolThread ? null : Thread.CurrentThread;
}
