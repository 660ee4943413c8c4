using System.ComponentModel;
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
    public bool Deliver(object source, Topic topic, Hookup hookup, EventArgs e, Listener? required = null)
    {
        int start = _audience.Count;
        Subscriptions.Collect(source, topic, hookup, _audience);
        int end = _audience.Count;
        if (start == end || (required is not null && !Includes(start, required)))
        {
            _audience.Truncate(start);
            return false;
        }

        var run = BeginFor(source, e as PropertyChangedEventArgs);
        for (int next = start; next < end; next++)
        {
            try
            {
                var (listener, slot) = _audience[next];
                listener.Hear(slot, source, e, this);
            }
            catch (Exception exception)
            {
                _failure.Add(exception);
            }
        }

        _audience.Truncate(start);
        End(run).ThrowIfAny();
        return true;
    }

    /// <summary>Raises dependents of an object that heard a name on itself, as part of whatever raised that name.</summary>
    public void RaiseAfter(object owner, string? name, Dependent[] dependents)
    {
        var run = BeginFor(owner, name);
        Add(owner, dependents);
        End(run).ThrowIfAny();
    }

    /// <summary>Starts a change that no event tells of. <see cref="End"/> must follow.</summary>
    public Run Begin() => Begin(++_clock, isOwnChange: true);

    /// <summary>Says that the run's change is complete only now: what was raised so far may have seen part of it.</summary>
    public void RestartClock() => _changedAt = ++_clock;

    /// <summary>Keeps every dependent waiting until <see cref="Release"/>, whichever change reaches it.</summary>
    public void Hold() => _holds++;

    public void Release() => _holds--;

    /// <summary>Raises all that the run has reached so far.</summary>
    public void Drain(in Run run)
    {
        // Where the stack is running out, an enclosing run does the work from further up.
        if (_depth > SafeDepth && !HasStackToSpare())
        {
            return;
        }

        PublishOutputs(run.FirstOutput);
        if (!run.IsOwnChange || _holds > 0)
        {
            return;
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
    }

    /// <summary>Drains and ends a run, and returns what its caller is to throw.</summary>
    public FirstFailure End(in Run run)
    {
        Drain(run);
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

    private Run Begin(long changedAt, bool isOwnChange)
    {
        var run = new Run(isOwnChange, _agenda.Queue.Count, _outputs.Count, _changedAt, _speaker, isOwnChange ? _failure : default);
        if (isOwnChange)
        {
            _failure = default;
        }

        (_changedAt, _speaker) = (changedAt, Speaker.Nobody);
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

    /// <summary>The handling of one event, and what it puts back when it ends.</summary>
    /// <param name="IsOwnChange">False if the event carries on a change whose run is further up the stack.</param>
    /// <param name="FirstTurn">Where its part of the queue starts.</param>
    /// <param name="FirstOutput">Where its outputs start.</param>
    /// <param name="OuterChangedAt">The time of the enclosing run's change.</param>
    /// <param name="OuterSpeaker">What the enclosing run is raising.</param>
    /// <param name="OuterFailure">What the enclosing run has caught so far.</param>
    internal readonly record struct Run(
        bool IsOwnChange, int FirstTurn, int FirstOutput, long OuterChangedAt, Speaker OuterSpeaker, FirstFailure OuterFailure);
}
