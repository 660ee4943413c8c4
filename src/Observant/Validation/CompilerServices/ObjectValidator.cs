using System.Collections;
using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Observant.CompilerServices;

/// <summary>For generated code: the validation of one object, which starts when it is first asked anything.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ObjectValidator
{
    private readonly object _seal = Seal.Value;

    private ObjectValidator(IValidatorOwner owner)
    {
        (Owner, Checks) = (owner, owner.Checks);
        Results = new Results(Checks.Checks);
        Node = new ValidityNode(this);
        Announcer = new Announcer(this);
    }

    /// <inheritdoc cref="INotifyDataErrorInfo.ErrorsChanged"/>
    public event EventHandler<DataErrorsChangedEventArgs>? ErrorsChanged
    {
        add
        {
            Announcer.ErrorsChanged += value;
            Claimed().Settled();
        }

        remove => Announcer.ErrorsChanged -= value;
    }

    /// <inheritdoc cref="IValidated.IsValid"/>
    public bool IsValid => !Settled().Node.IsInvalid;

    /// <inheritdoc cref="IValidated.Errors"/>
    public ValidationErrors Errors => Claimed().Settled().Announcer.Errors;

    /// <summary>Whether this object shows an error.</summary>
    public bool HasErrors => Settled().Node.IsInvalidItself && Results.Shown().Count > 0;

    internal object Owner { get; }

    internal CheckList Checks { get; }

    internal Results Results { get; }

    internal ValidityNode Node { get; }

    internal Announcer Announcer { get; }

    /// <summary>Gives an object's validator, and makes one if the field has none or a copy of another object's.</summary>
    public static ObjectValidator Of(IValidatorOwner owner, ref ObjectValidator? field)
    {
        var seen = field;
        if (seen is not null && seen.BelongsTo(owner))
        {
            return seen;
        }

        Interlocked.CompareExchange(ref field, new ObjectValidator(owner), seen);
        return field!;
    }

    /// <summary>A snapshot of the messages that a property shows. No name stands for the object.</summary>
    public IEnumerable GetErrors(string? name) => Shown(name);

    /// <summary>The same as one text, for <see cref="IDataErrorInfo"/>.</summary>
    public string GetText(string? name) => string.Join(Environment.NewLine, Shown(name));

    /// <inheritdoc cref="IValidated.Validate"/>
    public bool Validate()
    {
        GraphWalks.Validate(this);
        return IsValid;
    }

    /// <inheritdoc cref="IValidated.ValidateAsync"/>
    public async Task<bool> ValidateAsync(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();

        // A child does not hold its owners, so nothing else may keep this method's continuation from being collected.
        var root = GCHandle.Alloc(this);
        try
        {
            await WaitAfter(() => GraphWalks.Validate(this), token).ConfigureAwait(true);
            while (Node.IsPending)
            {
                await WaitAfter(static () => { }, token).ConfigureAwait(true);
            }

            return IsValid;
        }
        finally
        {
            root.Free();
        }
    }

    /// <summary>Says that something which a check reads has changed. It runs no user code.</summary>
    /// <param name="owner">The object that has this validator in its field, which may be a copy.</param>
    /// <param name="check">The check. One that hot reload has added is null.</param>
    public void Changed(object owner, Check? check)
    {
        if (!_isStarted || !BelongsTo(owner) || check is null || !Results.Covers(check))
        {
            return;
        }

        var round = Round.Current;
        if (round.IsRunning(this, check))
        {
            return;
        }

        Reveal(check, isRevealed: true, round);
        Mark(check, round);
        if (check.Property is { } property)
        {
            NoteChange(property, round);
        }
    }

    /// <summary>The same for a property's own check, from a setter that has judged the new value.</summary>
    /// <param name="owner">The object that has this validator in its field, which may be a copy.</param>
    /// <param name="check">The check. One that hot reload has added is null.</param>
    /// <param name="passes">Whether the value passes. If the old one did too, the check need not run.</param>
    public void Changed(object owner, Check? check, bool passes)
    {
        bool isAllKnown = passes && _isStarted && BelongsTo(owner) && check is not null && Results.TryKeepPassed(check);
        if (!isAllKnown)
        {
            Changed(owner, check);
        }
        else if (Results.HasSetErrors || Checks.Followers.Length > 0)
        {
            NoteChange(check!.Property!, Round.Current);
        }
    }

    /// <summary>Runs the checks that have been told of a change, and raises what follows.</summary>
    /// <param name="owner">The object that has this validator in its field, which may be a copy.</param>
    public void Announce(object owner)
    {
        if (BelongsTo(owner))
        {
            Round.Current.Announce();
        }
    }

    /// <summary>Runs every check again, for when anything may have changed in silence. It shows no more than before.</summary>
    /// <param name="owner">The object that has this validator in its field, which may be a copy.</param>
    public void Refresh(object owner)
    {
        if (_isStarted && BelongsTo(owner))
        {
            var round = Round.Current;
            MarkAll(static _ => true, round);
            round.Announce();
        }
    }

    internal string[] Shown(string? name)
    {
        if (!Settled().Node.IsInvalidItself)
        {
            return [];
        }

        Reword();
        return Results.Shown(name ?? "");
    }

    internal void SetErrors(string name, string[] messages)
    {
        var round = Round.Current;
        Settled().Results.Set(name, messages);
        Node.Update(changesShown: true, round);
        round.Announce();
    }

    /// <summary>Makes the messages again if the culture has changed since. It raises nothing, as a reader is asking.</summary>
    internal void Reword()
    {
        foreach (var check in Results.TakeMisworded())
        {
            if (check.Evaluate(Owner, Round.Current) is { } errors)
            {
                Results.Store(check, Outcome.Of(errors));
            }
        }
    }

    private bool BelongsTo(object owner) => Owner == owner && _seal == Seal.Value;

    private ObjectValidator Claimed()
    {
        Checks.ChannelOf?.Invoke(Owner).Claim();
        return this;
    }

    // The waiter comes first, since a rule may fail on another thread as soon as it is started.
    private async Task WaitAfter(Action start, CancellationToken token)
    {
        var waiter = Node.AddWaiter();
        try
        {
            start();
            Node.ReleaseWaitersIfAnswered();
            using (token.Register(() => waiter.TrySetCanceled(token)))
            {
                await waiter.Task.ConfigureAwait(true);
            }
        }
        finally
        {
            Node.RemoveWaiter(waiter);
        }
    }
}
