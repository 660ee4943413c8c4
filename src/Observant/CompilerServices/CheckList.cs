using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: describes the checks of one class.</summary>
/// <typeparam name="TOwner">The class.</typeparam>
/// <param name="inherited">The list of its nearest validated base.</param>
/// <param name="raise">Raises <c>PropertyChanged</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CheckList<TOwner>(CheckList? inherited, Action<TOwner, PropertyChangedEventArgs> raise)
    : CheckList(inherited, (owner, e) => raise((TOwner)owner, e))
    where TOwner : class
{
    /// <summary>Adds a property, or the class's own attributes.</summary>
    /// <param name="name">The property, or the empty name for the class.</param>
    /// <param name="attributes">Adds the messages of its attributes to a list. Null if it has none.</param>
    /// <param name="reads">The other properties that the attributes read. The empty name stands for all.</param>
    public Check Property(string name, Action<TOwner, List<string>>? attributes = null, params string[] reads) =>
        Add(new AttributeCheck(name, attributes is null ? null : (owner, errors) => attributes((TOwner)owner, errors), reads));

    /// <summary>Adds a rule.</summary>
    /// <param name="rule">Gives a message or null.</param>
    /// <param name="names">Where its error is shown.</param>
    public Check Rule(Func<TOwner, string?> rule, params string[] names) =>
        Add(new RuleCheck(names, owner => rule((TOwner)owner)));

    /// <summary>Adds a rule that answers later.</summary>
    /// <param name="rule">Gives a message or null.</param>
    /// <param name="debounce">The milliseconds of quiet that it waits for.</param>
    /// <param name="startTimer">Starts a timer that fires once, on the object's own clock. Null for the system's.</param>
    /// <param name="names">Where its error is shown.</param>
    public Check AsyncRule(
        Func<TOwner, CancellationToken, Task<string?>> rule,
        int debounce,
        Func<TOwner, TimerCallback, TimeSpan, IDisposable>? startTimer,
        params string[] names)
    {
        Debouncer? DebouncerFor(object owner) => debounce == 0 ? null : new Debouncer(
            TimeSpan.FromMilliseconds(debounce),
            startTimer is null ? null : (callback, due) => startTimer((TOwner)owner, callback, due));

        return Add(new AsyncRuleCheck(names, (owner, token) => rule((TOwner)owner, token), DebouncerFor));
    }

    /// <summary>Adds a member that holds a child.</summary>
    public Check Child(string name, Func<TOwner, object?> read) => Add(new ChildrenCheck(name, owner => read((TOwner)owner)));

    /// <summary>Adds a member that holds a collection of children.</summary>
    public Check Items(string name, Func<TOwner, System.Collections.IEnumerable?> read) =>
        Add(new ChildrenCheck(name, owner => read((TOwner)owner)) { IsCollection = true });

    /// <summary>Adds a member that holds a dictionary of children.</summary>
    public Check Values<TKey, TValue>(string name, Func<TOwner, IEnumerable<KeyValuePair<TKey, TValue>>?> read)
    {
        static (object? Key, object? Value) Split(object? item) =>
            item is KeyValuePair<TKey, TValue> pair ? (pair.Key, pair.Value) : (null, item);

        return Add(new ChildrenCheck(name, owner => read((TOwner)owner)) { IsCollection = true, SplitPair = Split });
    }

    /// <summary>Says what makes the subscriptions that the checks need, at an object's first use.</summary>
    public void OnStart(Action<TOwner> start) => Starts += owner => start((TOwner)owner);

    /// <summary>Says what tells the class's dependents that <c>IsValid</c> has flipped.</summary>
    public void OnValidityChanged(Action<TOwner> tell) => ValidityReaders = [.. ValidityReaders, owner => tell((TOwner)owner)];

    /// <summary>Has the events raised on an object's UI thread.</summary>
    public void DispatchBy(Func<TOwner, UiDispatcher> dispatcher) => ChannelOf = owner => dispatcher((TOwner)owner).Channel;
}
