using Observant.CompilerServices;

namespace Observant;

/// <summary>The runs of one async rule on one object. Only the latest may answer.</summary>
internal sealed class AsyncRuleRuns(ObjectValidator validator, AsyncRuleCheck check, Debouncer? debouncer)
{
    private readonly object _gate = new();

    /// <summary>Null while the rule waits for other checks.</summary>
    private Question? _latest;

    /// <summary>Drops the answer and the run, since what the rule read has changed.</summary>
    public void Restart(Round round)
    {
        var question = validator.Results.IsBlocked(check) ? null : new Question();
        Ask(question, round);
        if (question is null)
        {
            return;
        }

        if (debouncer is null)
        {
            Start(question, round);
        }
        else
        {
            debouncer.Restart(() => StartAfterQuiet(question));
        }
    }

    public void Hurry(Round round)
    {
        if (validator.Results.OutcomeOf(check).Standing == Standing.Failed)
        {
            Ask(validator.Results.IsBlocked(check) ? null : new Question(), round);
        }

        if (_latest is { } question)
        {
            Start(question, round);
        }
    }

    private void Ask(Question? question, Round round)
    {
        Question? earlier;
        lock (_gate)
        {
            (earlier, _latest) = (_latest, question);
            validator.Store(check, question is null ? Outcome.Passed : Outcome.Pending, round);
        }

        // A callback of the token is the user's code.
        round.Failure.Run(earlier, static overtaken => overtaken?.Cancellation.Cancel());
    }

    // A run that has ended already has a caller to throw to.
    private void Start(Question question, Round round)
    {
        if (TryStart(question) is not { } task)
        {
            return;
        }

        if (!task.IsCompleted)
        {
            AnswerLater(question, task);
        }
        else if (Answer(question, task, round) is { } exception)
        {
            round.Failure.Add(exception);
        }
    }

    private void StartAfterQuiet(Question question)
    {
        if (TryStart(question) is { } task)
        {
            AnswerLater(question, task);
        }
    }

    private Task<string?>? TryStart(Question question)
    {
        lock (_gate)
        {
            if (question != _latest || question.IsStarted)
            {
                return null;
            }

            question.IsStarted = true;
        }

        try
        {
            return check.Rule(validator.Owner, question.Cancellation.Token)
                ?? throw new InvalidOperationException("An async rule returned null instead of a task.");
        }
        catch (Exception exception)
        {
            return Task.FromException<string?>(exception);
        }
    }

    private async void AnswerLater(Question question, Task<string?> task)
    {
        bool hasContext = SynchronizationContext.Current is not null;
        await Task.WhenAny(task).ConfigureAwait(true);
        var round = Round.Current;
        if (Answer(question, task, round) is { } exception && !validator.Node.TryFailWaiters(exception))
        {
            // With no context, throwing would end the process. The exception then goes the way of any unobserved task's.
            var unheard = Task.FromException(exception);
            if (hasContext)
            {
                AsyncFailure.Observe(unheard, hook: null);
            }
        }

        round.Announce();
    }

    /// <returns>What the run threw, unless it has been overtaken.</returns>
    private Exception? Answer(Question question, Task<string?> task, Round round)
    {
        Exception? thrown = null;
        Outcome outcome;
        try
        {
            outcome = Outcome.Of(task.GetAwaiter().GetResult() is { } message ? [message] : null);
        }
        catch (Exception exception)
        {
            (thrown, outcome) = (exception, Outcome.Failed);
        }

        lock (_gate)
        {
            if (question != _latest)
            {
                return null;
            }

            validator.Store(check, outcome, round);
            return thrown;
        }
    }

    /// <summary>One state of what the rule reads.</summary>
    private sealed class Question
    {
        public CancellationTokenSource Cancellation { get; } = new();

        public bool IsStarted { get; set; }
    }
}
