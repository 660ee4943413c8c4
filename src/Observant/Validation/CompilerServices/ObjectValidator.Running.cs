namespace Observant.CompilerServices;

// Starting, marking and running the checks.
public sealed partial class ObjectValidator
{
    private volatile bool _isStarted;

    /// <summary>True until its first results are in. Those are no news.</summary>
    internal bool IsNew { get; private set; } = true;

    /// <summary>Brings the results up to date. The first call starts validation, and throws what a check throws.</summary>
    internal ObjectValidator Settled()
    {
        var round = Round.Current;
        if (_isStarted)
        {
            round.Settle();
            return this;
        }

        round.AddStart(this);
        round.Settle();
        round.ThrowIfFailed();
        return this;
    }

    /// <summary>Has it started in this round, if it has not been.</summary>
    internal void StartSoon(Round round)
    {
        if (!_isStarted)
        {
            round.AddStart(this);
        }
    }

    internal void EndStart()
    {
        Node.EndStart();
        Announcer.Start();
        IsNew = false;
    }

    internal void Mark(Check check, Round round)
    {
        Results.Mark(check);
        round.Add(this, check);
    }

    // Backwards, so that they run in the order in which they are declared.
    internal void MarkAll(Func<Check, bool> isWanted, Round round)
    {
        var checks = Checks.Checks;
        for (int index = checks.Length - 1; index >= 0; index--)
        {
            if (Results.Covers(checks[index]) && isWanted(checks[index]))
            {
                Mark(checks[index], round);
            }
        }
    }

    internal void Reveal(Check check, bool isRevealed, Round round)
    {
        if (Results.IsRevealed(check) != isRevealed && Results.Reveal(check, isRevealed))
        {
            Node.Update(changesShown: true, round);
        }
    }

    internal void RevealAll(bool isRevealed, Round round)
    {
        foreach (var check in Checks.Checks)
        {
            Reveal(check, isRevealed, round);
        }

        if (Results.HasSetErrors && Results.RevealSetErrors(isRevealed))
        {
            Node.Update(changesShown: true, round);
        }
    }

    /// <summary>Does what follows any change of a property, beside its own checks.</summary>
    internal void NoteChange(string property, Round round)
    {
        if (Results.HasSetErrors && Results.ClearAfterChange(property))
        {
            Node.Update(changesShown: true, round);
        }

        foreach (var follower in Checks.Followers)
        {
            if (follower.Follows(property) && !round.IsRunning(this, follower))
            {
                // Another property's error waits until that has changed too.
                Reveal(follower, follower.Property is null || Results.IsRevealed(follower), round);
                Mark(follower, round);
            }
        }
    }

    /// <summary>Does one job of the round. A check that throws counts as one that has not passed.</summary>
    internal void Run(Check? check, Round round)
    {
        if (check is null)
        {
            Start(round);
            return;
        }

        try
        {
            if (Results.TryTake(check))
            {
                check.Run(this, round);
            }
        }
        catch (Exception exception)
        {
            round.Failure.Add(exception);
            Store(check, Outcome.Failed, round);
        }
    }

    internal void Store(Check check, Outcome outcome, Round round)
    {
        var before = Results.OutcomeOf(check);
        if (!before.SaysTheSameAs(outcome))
        {
            Replace(check, before, outcome, round);
        }
    }

    private void Replace(Check check, Outcome before, Outcome outcome, Round round)
    {
        Node.Update(changesShown: Results.Store(check, outcome), round);
        if ((before.Standing == Standing.Passed) != (outcome.Standing == Standing.Passed))
        {
            MarkAll(other => other.WaitsFor(check), round);
        }
    }

    private void Start(Round round)
    {
        if (_isStarted)
        {
            return;
        }

        // A path may start at Errors, so this comes before the subscriptions.
        _isStarted = true;
        round.AddStarted(this);
        if (Checks.Starts is { } subscribe)
        {
            round.Failure.Run(Owner, subscribe);
        }

        MarkAll(static _ => true, round);
    }
}
