using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>
/// Decides whether two entries of a list are the same item. Objects are compared by reference, because an equal object
/// is still another one to bind to; values and strings have no identity, and are compared by content.
/// </summary>
internal static class Identity
{
    public static bool Same<T>(T left, T right) => typeof(T).IsValueType
        ? EqualityComparer<T>.Default.Equals(left, right)
        : ReferenceEquals(left, right) || (left is string or ValueType && left.Equals(right));

    public static int HashOf<T>(T item) => item switch
    {
        null => 0,
        string or ValueType => item.GetHashCode(),
        _ => RuntimeHelpers.GetHashCode(item),
    };

    /// <summary>An item, null included, as the key of a dictionary.</summary>
    internal readonly struct Key<T>(T item) : IEquatable<Key<T>>
    {
        private readonly T _item = item;

        public bool Equals(Key<T> other) => Same(_item, other._item);

        public override bool Equals(object? obj) => obj is Key<T> other && Equals(other);

        public override int GetHashCode() => HashOf(_item);
    }
}
