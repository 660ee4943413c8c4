using System.Collections;
using System.Collections.ObjectModel;

namespace Observant;

/// <summary>
/// Lets a <see cref="ReadOnlyObservableCollection{T}"/> stand in front of a list that is no
/// <see cref="ObservableCollection{T}"/>. The wrapper reads only through interfaces, which are implemented again here,
/// so the inherited storage stays empty.
/// </summary>
internal sealed partial class ForwardingCollection<T>(IList<T> list) : ObservableCollection<T>, IList<T>
{
    int ICollection<T>.Count => ((IReadOnlyCollection<T>)list).Count;

    T IList<T>.this[int index]
    {
        get => list[index];
        set => throw ListGuard.ReadOnly();
    }

    bool ICollection<T>.Contains(T item) => list.Contains(item);

    int IList<T>.IndexOf(T item) => list.IndexOf(item);

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => ((ICollection)list).CopyTo(array, arrayIndex);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => list.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => list.GetEnumerator();
}
