using Observant.CompilerServices;

namespace Observant;

/// <summary>A check that answers at once.</summary>
internal abstract class SyncCheck(string[] names) : Check(names)
{
    /// <summary>Null if it passes.</summary>
    public abstract string[]? Evaluate(object owner, Round round);

    internal sealed override void Run(ObjectValidator validator, Round round)
    {
        int ticket = validator.Results.TicketOf(this);
        string[]? errors = RunsLate && validator.Results.IsBlocked(this) ? null : Evaluate(validator.Owner, round);
        validator.Store(this, Outcome.Of(errors), round);

        // Another thread has changed what it read, and may have stored its own result before this one.
        if (ticket != validator.Results.TicketOf(this))
        {
            validator.Mark(this, round);
        }
    }
}

/// <summary>A <see cref="RuleAttribute"/> method that is not async.</summary>
internal sealed class RuleCheck(string[] names, Func<object, string?> rule) : SyncCheck(names)
{
    public override string[]? Evaluate(object owner, Round round) => rule(owner) is { } message ? [message] : null;
}

/// <summary>The attributes of a property or, under the empty name, of the class.</summary>
internal sealed class AttributeCheck : SyncCheck
{
    private readonly Action<object, List<string>>? _attributes;

    public AttributeCheck(string name, Action<object, List<string>>? attributes, string[] reads)
        : base([name])
    {
        (_attributes, Reads) = (attributes, reads);
        Property = name.Length > 0 ? name : null;
        RunsLate = name.Length == 0;
    }

    /// <summary>The other properties that it reads. The empty name stands for all.</summary>
    public string[] Reads { get; }

    public bool Follows(string property) => Array.IndexOf(Reads, property) >= 0 || Array.IndexOf(Reads, "") >= 0;

    public override string[]? Evaluate(object owner, Round round)
    {
        // An attribute may ask another object, whose messages then come and go at the end of the same list.
        var messages = round.Messages;
        int start = messages.Count;
        try
        {
            _attributes?.Invoke(owner, messages);
            return messages.Count == start ? null : [.. messages.GetRange(start, messages.Count - start)];
        }
        finally
        {
            if (messages.Count > start)
            {
                messages.RemoveRange(start, messages.Count - start);
            }
        }
    }

    // As under the BCL's Validator, a class's attributes may count on its properties being valid.
    internal override bool WaitsFor(Check other) => Property is null && other.Property is not null;
}
