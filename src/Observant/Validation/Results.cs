using System.Globalization;
using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// One object's outcomes, the errors that were set from outside, and which of them are shown. It runs no user code. A UI thread
/// may read while a worker writes, so whatever changes a result is done under a lock.
/// </summary>
internal sealed class Results(Check[] checks)
{
    private readonly State[] _states = new State[checks.Length];
    private List<SetErrors>? _set;

    /// <summary>The cultures in which all the messages were made, or the default if they differ.</summary>
    private (CultureInfo? Format, CultureInfo? Language) _wording;

    public bool HasSetErrors => _set is { Count: > 0 };

    private static (CultureInfo?, CultureInfo?) CurrentWording => (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);

    /// <summary>Hot reload can add a check after an object's first use.</summary>
    public bool Covers(Check check) => check.Index < _states.Length;

    /// <summary>A number that changes whenever the check is marked.</summary>
    public int TicketOf(Check check) => Volatile.Read(ref _states[check.Index].Marks);

    public void Mark(Check check) => _states[check.Index].Marks++;

    /// <returns>False if the check has run since it was last marked.</returns>
    public bool TryTake(Check check)
    {
        ref var state = ref _states[check.Index];
        int taken = state.Taken;
        state.Taken = state.Marks;
        return taken != state.Taken;
    }

    /// <summary>Takes in a change to a value that passes, as if the check had been revealed, marked and run.</summary>
    /// <returns>False if it did not pass before, and so must run.</returns>
    public bool TryKeepPassed(Check check)
    {
        if (!Covers(check))
        {
            return false;
        }

        // The mark comes first, so that a run on another thread knows that it has read the old value.
        ref var state = ref _states[check.Index];
        int marks = ++state.Marks;
        if (state.Outcome.Standing != Standing.Passed)
        {
            return false;
        }

        (state.Taken, state.IsRevealed) = (marks, true);
        return true;
    }

    public Outcome OutcomeOf(Check check) => _states[check.Index].Outcome;

    public bool IsRevealed(Check check) => _states[check.Index].IsRevealed;

    /// <summary>What a check keeps for this object, once it has run.</summary>
    public T? WorkOf<T>(Check check) where T : class => (T?)_states[check.Index].Work;

    public T KeepWork<T>(Check check, T work) where T : class =>
        (T?)Interlocked.CompareExchange(ref _states[check.Index].Work, work, null) ?? work;

    public bool IsBlocked(Check check) =>
        Array.Exists(checks, other => OutcomeOf(other).Standing != Standing.Passed && check.WaitsFor(other));

    public (bool IsInvalid, bool IsPending) Summary()
    {
        lock (_states)
        {
            return (HasSetErrors || Array.Exists(_states, static state => state.Outcome.Standing != Standing.Passed),
                Array.Exists(_states, static state => state.Outcome.Standing == Standing.Pending));
        }
    }

    /// <returns>Whether what is shown has changed.</returns>
    public bool Store(Check check, Outcome outcome)
    {
        lock (_states)
        {
            if (outcome.Errors is not null)
            {
                bool isAlone = Array.TrueForAll(_states, static state => state.Outcome.Errors is null);
                _wording = isAlone || _wording == CurrentWording ? CurrentWording : default;
            }

            ref var state = ref _states[check.Index];
            bool changesShown = state.IsRevealed && (state.Outcome.Errors ?? outcome.Errors) is not null;
            state.Outcome = outcome;
            return changesShown;
        }
    }

    /// <returns>Whether what is shown has changed.</returns>
    public bool Reveal(Check check, bool isRevealed)
    {
        ref var state = ref _states[check.Index];
        bool changesShown = state.IsRevealed != isRevealed && state.Outcome.Errors is not null;
        state.IsRevealed = isRevealed;
        return changesShown;
    }

    /// <returns>Whether what is shown has changed.</returns>
    public bool RevealSetErrors(bool isRevealed)
    {
        lock (_states)
        {
            var flipped = _set?.FindAll(errors => errors.IsRevealed != isRevealed) ?? [];
            flipped.ForEach(errors => errors.IsRevealed = isRevealed);
            return flipped.Count > 0;
        }
    }

    public void Set(string name, string[] messages)
    {
        lock (_states)
        {
            _set?.RemoveAll(errors => errors.Name == name);
            if (messages.Length > 0)
            {
                bool hasProperty = Array.Exists(checks, check => check.Property == name);
                (_set ??= []).Add(new SetErrors(name, messages, hasProperty));
            }
        }
    }

    /// <summary>Clears the errors that were set for a property, and those whose name no change would ever clear.</summary>
    /// <returns>Whether there were any.</returns>
    public bool ClearAfterChange(string property)
    {
        lock (_states)
        {
            return _set?.RemoveAll(errors => errors.Name == property || !errors.HasProperty) > 0;
        }
    }

    /// <summary>The errors that are shown, in the order of the checks.</summary>
    public List<(string Name, string Message)> Shown()
    {
        List<(string Name, string Message)> shown = [];
        lock (_states)
        {
            foreach (var check in checks.Where(IsRevealed))
            {
                shown.AddRange(from name in check.Names from message in OutcomeOf(check).Errors ?? [] select (name, message));
            }

            foreach (var errors in _set?.Where(errors => errors.IsRevealed) ?? [])
            {
                shown.AddRange(errors.Messages.Select(message => (errors.Name, message)));
            }
        }

        return shown;
    }

    public string[] Shown(string name) => [.. Shown().Where(error => error.Name == name).Select(error => error.Message)];

    /// <summary>The checks whose messages were made in another culture than the current one. It is said once.</summary>
    public SyncCheck[] TakeMisworded()
    {
        lock (_states)
        {
            if (_wording == CurrentWording)
            {
                return [];
            }

            _wording = CurrentWording;
            return [.. checks.OfType<SyncCheck>().Where(check => OutcomeOf(check).Errors is not null)];
        }
    }

    private struct State
    {
        public Outcome Outcome;
        public object? Work;
        public int Marks;
        public int Taken;
        public bool IsRevealed;
    }

    /// <param name="Name">What they were set for.</param>
    /// <param name="Messages">At least one.</param>
    /// <param name="HasProperty">Whether the name is that of a property whose changes are heard.</param>
    private sealed record SetErrors(string Name, string[] Messages, bool HasProperty)
    {
        public bool IsRevealed { get; set; } = true;
    }
}
