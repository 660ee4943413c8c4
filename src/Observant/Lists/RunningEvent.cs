using System.Collections.Specialized;

namespace Observant;

/// <summary>
/// The event that a writable list is raising, and how far it has got. A live view's handlers may change the view's
/// source even if it has other subscribers: those get the running event first, while the list still matches it.
/// </summary>
internal struct RunningEvent
{
    [ThreadStatic]
    private static Progress? t_spare;

    // Borrowed for each event, so that a list at rest pays for one reference.
    private Progress? _progress;

    /// <summary>Calls every handler, even if one throws.</summary>
    public void Raise(
        NotifyCollectionChangedEventHandler[] handlers, object sender, NotifyCollectionChangedEventArgs e, ref FirstFailure failure)
    {
        var outer = _progress;
        var progress = _progress = t_spare ?? new Progress();
        t_spare = progress.NextSpare;
        (progress.Handlers, progress.Sender, progress.Args, progress.Next) = (handlers, sender, e, 0);
        progress.CallRemaining();
        failure.TakeFrom(ref progress.Failure);

        (progress.Handlers, progress.Current, progress.Sender, progress.Args) = ([], null, null, null);
        (progress.NextSpare, t_spare, _progress) = (t_spare, progress, outer);
    }

    /// <returns>True if Observant's own listeners are hearing the event, and every other subscriber has now had it.</returns>
    public readonly bool MakeWayForViews()
    {
        if (_progress is not { Current: { } handler } progress || !SourceHandlers.IsOurs(progress.Sender!, handler))
        {
            return false;
        }

        progress.CallRemaining();
        progress.Current = handler;
        return true;
    }

    private sealed class Progress
    {
        public NotifyCollectionChangedEventHandler[] Handlers = [];
        public NotifyCollectionChangedEventHandler? Current;
        public NotifyCollectionChangedEventArgs? Args;
        public object? Sender;
        public int Next;
        public FirstFailure Failure;
        public Progress? NextSpare;

        public void CallRemaining()
        {
            while (Next < Handlers.Length)
            {
                Current = Handlers[Next++];
                try
                {
                    Current(Sender, Args!);
                }
                catch (Exception exception)
                {
                    Failure.Add(exception);
                }
            }
        }
    }
}
