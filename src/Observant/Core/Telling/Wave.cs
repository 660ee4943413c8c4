using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// One thread's propagation. An event goes through three steps: every listener takes it in, the outputs publish what that
/// changed, and the dependents that it reached are raised from a queue. The event that a dependent raises only adds to the
/// queue, so there is no recursion. Any other event is a new change, whose part of the queue is run before it returns.
/// </summary>
internal sealed partial class Wave
{
    /// <summary>So few nested changes need no look at the stack.</summary>
    private const int SafeDepth = 16;

    [ThreadStatic]
    private static Wave? t_current;

    private readonly Pile<Subscriber> _audience = new();
    private readonly Pile<IOutput> _outputs = new();
    private readonly Agenda _agenda = new();
    private long _clock;
    private int _depth;
    private int _holds;

    /// <summary>When the change happened that is being taken in.</summary>
    private long _changedAt;

    /// <summary>
    /// When the latest change happened that has not reached everything yet. A dependent that is raised now is passed over when
    /// that change arrives, so its event has to stand for that change too.
    /// </summary>
    private long _latestUnfinished;

    /// <summary>What was thrown under the innermost run that has a caller to throw it to.</summary>
    private FirstFailure _failure;

    public static Wave Current => t_current ??= new Wave();

    /// <summary>Has dependents of an object raised for the present change.</summary>
    public void Add(object target, Dependent[] dependents) => _agenda.Add(target, dependents, _changedAt);

    /// <inheritdoc cref="Add(object, Dependent[])"/>
    public void Add(object target, Dependent dependent) => _agenda.Add(target, dependent, _changedAt);

    /// <summary>Has an output publish once every listener has taken the present change in.</summary>
    public void Add(IOutput output) => _outputs.Add(output);

    /// <summary>Keeps an exception for the code that made the change.</summary>
    public void Report(ref FirstFailure failure) => _failure.TakeFrom(ref failure);

    /// <summary>Tells a source's listeners of its event.</summary>
    /// <returns>False if nobody was told: there is no listener, or <paramref name="required"/> is none of them.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Deliver(object source, Topic topic, Hookup hookup, EventArgs e, Listener? required = null)
    {
        if (!Subscriptions.TryFindOnly(source, topic, hookup, out var only))
        {
            return DeliverToAll(source, topic, hookup, e, required);
        }

        if (only.Listener is null || (required is not null && only.Listener != required))
        {
            return false;
        }

        bool isIdle = _depth == 0 && _aloneTarget is null;
        if (!isIdle || !only.Listener.TryHearAlone(only.Slot, source, e, this))
        {
            DeliverTo(only, source, e);
        }

        return true;
    }

    /// <summary>Starts a change that no event tells of. <see cref="End"/> must follow.</summary>
    public Run Begin() => Begin(isOwnChange: true);

    /// <summary>Says that the run's change is complete only now: what was raised so far may have seen part of it.</summary>
    public void RestartClock() => _latestUnfinished = _changedAt = ++_clock;

    /// <summary>Keeps every dependent waiting until <see cref="Release"/>, whichever change reaches it.</summary>
    public void Hold() => _holds++;

    public void Release() => _holds--;

    /// <summary>Raises all that the run has reached so far.</summary>
    /// <returns>False if that is left to an enclosing run.</returns>
    public bool Drain(in Run run)
    {
        // Where the stack is running out, an enclosing run does the work from further up.
        if (_depth > SafeDepth && !HasStackToSpare())
        {
            return false;
        }

        PublishOutputs(run.FirstOutput);
        if (!run.IsOwnChange || _holds > 0)
        {
            return false;
        }

        var queue = _agenda.Queue;
        for (int turn = run.FirstTurn; turn < queue.Count; turn++)
        {
            int target = queue[turn];
            for (int mark = _agenda.NextWaiting(target, Agenda.None); mark != Agenda.None; mark = _agenda.NextWaiting(target, mark))
            {
                Raise(mark);
                PublishOutputs(run.FirstOutput);
            }
        }

        queue.Truncate(run.FirstTurn);
        return true;
    }

    /// <summary>Drains and ends a run, and returns what its caller is to throw.</summary>
    public FirstFailure End(in Run run)
    {
        if (Drain(run))
        {
            _latestUnfinished = run.OuterUnfinished;
        }

        (_changedAt, _speaker) = (run.OuterChangedAt, run.OuterSpeaker);
        var failure = default(FirstFailure);
        if (run.IsOwnChange)
        {
            (failure, _failure) = (_failure, run.OuterFailure);
        }

        if (--_depth == 0)
        {
            Reset();
        }

        return failure;
    }

    private static bool HasStackToSpare()
    {
#if NET
        return RuntimeHelpers.TryEnsureSufficientExecutionStack();
#else
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return true;
        }
        catch (InsufficientExecutionStackException)
        {
            return false;
        }
#endif
    }

    private void DeliverTo(Subscriber subscriber, object source, EventArgs e)
    {
        var run = BeginFor(source, e);
        Tell(subscriber, source, e);
        End(run).ThrowIfAny();
    }

    private bool DeliverToAll(object source, Topic topic, Hookup hookup, EventArgs e, Listener? required)
    {
        int start = _audience.Count;
        Subscriptions.Collect(source, topic, hookup, _audience);
        int end = _audience.Count;
        if (start == end || (required is not null && !Includes(start, required)))
        {
            _audience.Truncate(start);
            return false;
        }

        var run = BeginFor(source, e);
        for (int next = start; next < end; next++)
        {
            Tell(_audience[next], source, e);
        }

        _audience.Truncate(start);
        End(run).ThrowIfAny();
        return true;
    }

    private void Tell(Subscriber subscriber, object source, EventArgs e)
    {
        try
        {
            subscriber.Listener.Hear(subscriber.Slot, source, e, this);
        }
        catch (Exception exception)
        {
            _failure.Add(exception);
        }
    }

    private Run Begin(bool isOwnChange)
    {
        OpenBooksIfAlone();
        return Begin(++_clock, isOwnChange);
    }

    private Run Begin(long changedAt, bool isOwnChange)
    {
        var run = new Run
        {
            IsOwnChange = isOwnChange,
            FirstTurn = _agenda.Queue.Count,
            FirstOutput = _outputs.Count,
            OuterChangedAt = _changedAt,
            OuterUnfinished = _latestUnfinished,
            OuterSpeaker = _speaker,
            OuterFailure = _failure,
        };
        if (isOwnChange && _failure.Occurred)
        {
            _failure = default;
        }

        (_changedAt, _latestUnfinished, _speaker) = (changedAt, changedAt, Speaker.Nobody);
        _depth++;
        return run;
    }

    private bool Includes(int start, Listener listener)
    {
        for (int next = start; next < _audience.Count; next++)
        {
            if (_audience[next].Listener == listener)
            {
                return true;
            }
        }

        return false;
    }

    private void Reset()
    {
        _agenda.Clear();
        _audience.Clear();
        _outputs.Clear();
        if (_sideEvents?.TryReset() == false)
        {
            _sideEvents = null;
        }
    }

    /// <summary>The handling of one event, and what it puts back for the enclosing run when it ends.</summary>
    internal readonly struct Run
    {
        /// <summary>False if the event carries on a change whose run is further up the stack.</summary>
        public bool IsOwnChange { get; init; }

        /// <summary>Where its part of the queue starts.</summary>
        public int FirstTurn { get; init; }

        public int FirstOutput { get; init; }

        public long OuterChangedAt { get; init; }

        public long OuterUnfinished { get; init; }

        public Speaker OuterSpeaker { get; init; }

        public FirstFailure OuterFailure { get; init; }
    }
}
