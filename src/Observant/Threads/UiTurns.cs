using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// Gives the objects of one UI thread their turns on it. However many have something to deliver, at most one post is
/// outstanding, and none while the thread rests.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The timer is disposed when it fires.")]
internal sealed class UiTurns
{
    private static readonly ConditionalWeakTable<object, UiTurns> Shared = new();

    private readonly Queue<UiPump> _ready = new();
    private readonly UiPace _pace;
    private bool _posted;
    private double _postedAt;
    private volatile Timer? _rest;
    private double _restEndsAt;

    private UiTurns(SynchronizationContext context) => _pace = new(context);

    public bool IsOver => _pace.IsTurnOver;

    public static UiTurns Of(UiContext ui) => Shared.GetValue(ui.Identity, _ => new(ui.Context));

    /// <summary>Puts a pump in line, unless it is there already.</summary>
    public void Request(UiPump pump)
    {
        lock (_ready)
        {
            if (!pump.IsInLine)
            {
                pump.IsInLine = true;
                _ready.Enqueue(pump);
            }

            // A writer ends a rest that is overdue, since the timer needs a pool thread and workers may have them all.
            if (_rest is not null && UiPace.Now >= _restEndsAt)
            {
                StopResting();
            }
        }

        EnsurePosted();
    }

    public void NoteNewWork() => _pace.NoteNewWork();

    private void EnsurePosted()
    {
        SynchronizationContext context;
        lock (_ready)
        {
            if (_posted || _rest is not null || _ready.Count == 0)
            {
                return;
            }

            (_posted, _postedAt, context) = (true, UiPace.Now, _ready.Peek().Context);
        }

        try
        {
            context.Post(static turns => ((UiTurns)turns!).Run(), this);
        }
        catch
        {
            lock (_ready)
            {
                _posted = false;
            }

            throw;
        }
    }

    private void Run()
    {
        lock (_ready)
        {
            _posted = false;
            if (_ready.Count == 0)
            {
                return;
            }

            if (!_pace.TryStartRun(_postedAt))
            {
                _restEndsAt = UiPace.Now + _pace.Rest;
                _rest = new(static turns => ((UiTurns)turns!).OnRested(), this, _pace.Rest, Timeout.Infinite);
                return;
            }
        }

        try
        {
            // All that were waiting go now, so that they stay ahead of what was posted after them, such as an await's end.
            var pump = TakeNext(out int others);
            while (pump is not null)
            {
                // The others' post comes first, so that they go on if a handler throws or shows a modal dialog.
                EnsurePosted();
                pump.Run();
                pump = others-- > 0 && !IsOver ? TakeNext(out _) : null;
            }
        }
        finally
        {
            lock (_ready)
            {
                _pace.EndRun();
            }
        }
    }

    private UiPump? TakeNext(out int others)
    {
        lock (_ready)
        {
            var pump = _ready.Count > 0 ? _ready.Dequeue() : null;
            pump?.IsInLine = false;
            others = _ready.Count;
            return pump;
        }
    }

    private void OnRested()
    {
        lock (_ready)
        {
            StopResting();
        }

        try
        {
            EnsurePosted();
        }
        catch (Exception)
        {
            // The UI has closed. Here that would end the process; the next writer posts again, and gets the exception.
        }
    }

    private void StopResting()
    {
        _rest?.Dispose();
        _rest = null;
    }
}
