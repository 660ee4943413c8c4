using System.Globalization;
using Observant.CompilerServices;

namespace Observant;

/// <summary>A deep member that holds an observable dictionary. Its items are the pairs, and its children their values.</summary>
internal sealed class DictionaryMember<TKey, TValue>(ChangeTracker tracker, string name)
    : CollectionMember<KeyValuePair<TKey, TValue>>(tracker, name)
{
    static DictionaryMember() => ItemTally<KeyValuePair<TKey, TValue>>.ValueComparer = new PairComparer();

    protected override bool HoldsChildren => !typeof(TValue).IsValueType;

    public override PropertyPath PathTo(PropertyPath? parent, int index) => index < 0
        ? base.PathTo(parent, index)
        : new(parent, $"{Name}[{Convert.ToString(ItemAt(index).Key, CultureInfo.InvariantCulture)}]");

    protected override object? ChildOf(KeyValuePair<TKey, TValue> item) => item.Value;

    private sealed class PairComparer : IEqualityComparer<KeyValuePair<TKey, TValue>>
    {
        public bool Equals(KeyValuePair<TKey, TValue> x, KeyValuePair<TKey, TValue> y) =>
            EqualityComparer<TKey>.Default.Equals(x.Key, y.Key) && ItemTally<TValue>.AreSame(x.Value, y.Value);

        public int GetHashCode(KeyValuePair<TKey, TValue> pair) => pair.Key?.GetHashCode() ?? 0;
    }
}
