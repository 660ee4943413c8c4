using Observant.CompilerServices;

namespace Observant;

/// <summary>A rule that is async or debounced. It is asked only while the other checks of its properties pass.</summary>
internal sealed class AsyncRuleCheck : Check
{
    private readonly Func<object, Debouncer?> _debouncerFor;

    public AsyncRuleCheck(
        string[] names, Func<object, CancellationToken, Task<string?>> rule, Func<object, Debouncer?> debouncerFor)
        : base(names)
    {
        (Rule, _debouncerFor) = (rule, debouncerFor);
        RunsLate = true;
    }

    public Func<object, CancellationToken, Task<string?>> Rule { get; }

    /// <summary>Starts the rule now, unless it has a current answer or is about to give one.</summary>
    public void Hurry(ObjectValidator validator, Round round) => RunsOf(validator).Hurry(round);

    internal override bool WaitsFor(Check other) => other is SyncCheck && other.Names.Intersect(Names).Any();

    internal override void Run(ObjectValidator validator, Round round) => RunsOf(validator).Restart(round);

    private AsyncRuleRuns RunsOf(ObjectValidator validator) =>
        validator.Results.WorkOf<AsyncRuleRuns>(this)
        ?? validator.Results.KeepWork(this, new AsyncRuleRuns(validator, this, _debouncerFor(validator.Owner)));
}
