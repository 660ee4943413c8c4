namespace Observant;

/// <summary>A synchronization context, with what is known about the thread behind it.</summary>
internal sealed class UiContext
{
    private readonly bool _isMessageLoop;
    private volatile Thread? _thread;

    public UiContext(SynchronizationContext context)
    {
        Context = context;
        _isMessageLoop = UiFrameworks.IsMessageLoop(context);
        if (SynchronizationContext.Current == context)
        {
            NoteCurrentThread();
        }
    }

    public SynchronizationContext Context { get; }

    /// <summary>
    /// A message loop owns its thread, even while another context is installed there. Any other context may only have
    /// borrowed the thread, as Blazor's does, so it has to be the current one, itself or as a copy.
    /// </summary>
    public bool IsCurrent
    {
        get
        {
            var thread = _thread;
            if (_isMessageLoop && thread is not null)
            {
                return thread == Thread.CurrentThread;
            }

            var current = SynchronizationContext.Current;
            return current == Context || (thread == Thread.CurrentThread && IsCopy(current));
        }
    }

    /// <summary>What all objects on the same UI thread have in common. WPF makes a context for each operation.</summary>
    public object Identity => UiFrameworks.IsWpfContext(Context) && _thread is { } thread ? thread : Context;

    /// <summary>The base class only posts to the thread pool; libraries leave it behind on worker threads.</summary>
    public static UiContext? Capture() =>
        SynchronizationContext.Current is { } context && context.GetType() != typeof(SynchronizationContext)
            ? new(context)
            : null;

    public void NoteCurrentThread() => _thread = Thread.CurrentThread.IsThreadPoolThread ? null : Thread.CurrentThread;

    /// <summary>Where a type makes no copies, a second instance is another UI. In Blazor it is another user's.</summary>
    private bool IsCopy(SynchronizationContext? other)
    {
        if (other?.GetType() != Context.GetType() || UiFrameworks.IsBlazorContext(Context))
        {
            return false;
        }

        var copy = Context.CreateCopy();
        return copy != Context && copy.GetType() == Context.GetType();
    }
}
