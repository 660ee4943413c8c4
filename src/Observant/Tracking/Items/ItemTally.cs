using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// A signed count for each item, null included. It also defines when two items are the same: tracked children by
/// reference, since their contents change, and anything else by its own equality.
/// </summary>
internal sealed class ItemTally<T>
{
    private readonly Dictionary<Key, int> _counts = [];

    /// <summary>For values that hold a child, which a dictionary's pairs do.</summary>
    public static IEqualityComparer<T>? ValueComparer { get; set; }

    public bool IsBalanced => _counts.Count == 0;

    public int this[T item] => _counts.TryGetValue(new Key(item), out int count) ? count : 0;

    public static bool AreSame(T left, T right) =>
        typeof(T).IsValueType
            ? ValueComparer?.Equals(left, right) ?? EqualityComparer<T>.Default.Equals(left, right)
            : ReferenceEquals(left, right)
                || (!Link.IsChild(left) && !Link.IsChild(right) && EqualityComparer<T>.Default.Equals(left, right));

    /// <summary>The items that are left when each of <paramref name="others"/> cancels the first that is the same.</summary>
    public static List<T> Surplus(T[] items, T[] others)
    {
        var tally = new ItemTally<T>();
        tally.AddAll(others, 1);
        var surplus = new List<T>();
        foreach (var item in items)
        {
            if (tally.Add(item, -1) < 0)
            {
                surplus.Add(item);
            }
        }

        return surplus;
    }

    /// <summary>Returns the item's new count.</summary>
    public int Add(T item, int amount)
    {
        int count = this[item] + amount;
        if (count == 0)
        {
            _counts.Remove(new Key(item));
        }
        else
        {
            _counts[new Key(item)] = count;
        }

        return count;
    }

    public void AddAll(IEnumerable<T> items, int amount)
    {
        foreach (var item in items)
        {
            Add(item, amount);
        }
    }

    private readonly struct Key(T item) : IEquatable<Key>
    {
        private readonly T _item = item;

        public bool Equals(Key other) => AreSame(_item, other._item);

        public override bool Equals(object? obj) => obj is Key other && Equals(other);

        public override int GetHashCode() =>
            _item is null ? 0
            : !typeof(T).IsValueType && Link.IsChild(_item) ? RuntimeHelpers.GetHashCode(_item)
            : ValueComparer?.GetHashCode(_item) ?? _item.GetHashCode();
    }
}
