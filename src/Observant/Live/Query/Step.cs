using System.ComponentModel;

namespace Observant;

/// <summary>One operator of a query, applied to one row at a time.</summary>
internal abstract class Step
{
    /// <summary>Whether the outcome can depend on an item's properties.</summary>
    public virtual bool FollowsChanges => true;

    /// <summary>Whether it makes a value for the row to show, and has no say in its place.</summary>
    public virtual bool Projects => false;

    /// <returns>False if the row is filtered out.</returns>
    public abstract bool Run(int slot);
}

internal sealed class WhereStep<T>(Column<T> input, Func<T, bool> predicate) : Step
{
    public override bool Run(int slot) => predicate(input[slot]);
}

internal sealed class SelectStep<T, TResult>(Column<T> input, Func<T, TResult> selector, Column<TResult> output) : Step
{
    public override bool Projects => true;

    public override bool Run(int slot)
    {
        // An equal result is no change, unless it notifies: then it is the instance that bindings listen to.
        var result = selector(input[slot]);
        if (typeof(TResult).IsValueType
            || result is INotifyPropertyChanged
            || !EqualityComparer<TResult>.Default.Equals(output[slot], result))
        {
            output[slot] = result;
        }

        return true;
    }
}

internal sealed class SelectOnceStep<T, TResult>(Column<T> input, Func<T, TResult> selector, WrapperColumn<T, TResult> output)
    : Step
{
    public override bool FollowsChanges => false;

    public override bool Projects => true;

    public override bool Run(int slot)
    {
        output.Ensure(slot, input[slot], selector);
        return true;
    }
}

/// <summary>Stores each row's sort key, so that the order holds while an item has changed and not yet said so.</summary>
internal abstract class KeyStep : Step
{
    public abstract int Compare(int left, int right);
}

internal sealed class KeyStep<T, TKey>(
    Column<T> input, Func<T, TKey> selector, Column<TKey> keys, IComparer<TKey>? comparer, bool descending) : KeyStep
{
    // The default comparer of a value type is quicker to call directly, and that of a class is quicker to keep.
    private readonly IComparer<TKey>? _comparer = comparer ?? (typeof(TKey).IsValueType ? null : Comparer<TKey>.Default);

    public override bool Run(int slot)
    {
        keys[slot] = selector(input[slot]);
        return true;
    }

    public override int Compare(int left, int right)
    {
        int order = _comparer is null
            ? Comparer<TKey>.Default.Compare(keys[left], keys[right])
            : _comparer.Compare(keys[left], keys[right]);
        return descending ? -Math.Sign(order) : order;
    }
}
