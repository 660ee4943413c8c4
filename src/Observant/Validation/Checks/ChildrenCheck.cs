using System.Collections;
using Observant.CompilerServices;

namespace Observant;

/// <summary>A <see cref="ValidateDeepAttribute"/> member. To run it is to find its children again.</summary>
internal sealed class ChildrenCheck(string name, Func<object, object?> read) : Check([])
{
    public string Name => name;

    public bool IsCollection { get; init; }

    /// <summary>Takes a dictionary's item apart. Null for any other member.</summary>
    public Func<object?, (object? Key, object? Value)>? SplitPair { get; init; }

    /// <summary>The items of a collection, or else the value alone.</summary>
    public IEnumerable ItemsOf(object? value) => IsCollection ? value as IEnumerable ?? Array.Empty<object>() : new[] { value };

    /// <summary>Null for an item that does not validate.</summary>
    /// <exception cref="NotSupportedException">The item validates in a way that cannot be followed.</exception>
    public ObjectValidator? ValidatorOf(object? item) => (SplitPair is null ? item : SplitPair(item).Value) switch
    {
        IValidatorOwner child => child.Validator,
        System.ComponentModel.INotifyDataErrorInfo other => throw new NotSupportedException(
            $"'{name}' holds a {other.GetType().Name}, which validates in its own way. "
            + "Give it [Validate], or ask it in a [Rule]."),
        _ => null,
    };

    public PropertyPath PathOf(PropertyPath? owner, object? item, int index) => SplitPair is null
        ? new PropertyPath(owner, name, IsCollection ? index : -1)
        : new PropertyPath(owner, FormattableString.Invariant($"{name}[{SplitPair(item).Key}]"));

    internal override void Run(ObjectValidator validator, Round round)
    {
        var children = validator.Results.WorkOf<ChildSet>(this)
            ?? validator.Results.KeepWork(this, new ChildSet(validator, this));
        children.Read(read(validator.Owner), round);
        validator.Store(this, Outcome.Passed, round);
    }
}
