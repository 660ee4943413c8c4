using System.Collections;

namespace Observant;

public sealed partial class ConcurrentObservableList<T> : IList
{
    int ICollection<T>.Count => _items.CountForCopy();

    bool ICollection<T>.IsReadOnly => false;

    bool IList.IsReadOnly => false;

    bool IList.IsFixedSize => false;

    bool ICollection.IsSynchronized => true;

    // Whoever holds it keeps all other writers out, which is what WPF's collection synchronization asks of it.
    object ICollection.SyncRoot => _writerGate;

    object? IList.this[int index]
    {
        get => this[index];
        set => this[index] = ListGuard.AsItem<T>(value);
    }

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => _items.CopyCounted(ListGuard.NotNull(array), arrayIndex);

    void ICollection.CopyTo(Array array, int index) => _items.CopyTo(ListGuard.NotNull(array), index);

    int IList.Add(object? value) => Append(ListGuard.AsItem<T>(value));

    void IList.Insert(int index, object? value) => Insert(index, ListGuard.AsItem<T>(value));

    bool IList.Contains(object? value) => ListGuard.IsItem<T>(value) && Contains((T)value!);

    int IList.IndexOf(object? value) => ListGuard.IsItem<T>(value) ? IndexOf((T)value!) : -1;

    void IList.Remove(object? value)
    {
        if (ListGuard.IsItem<T>(value))
        {
            Remove((T)value!);
        }
    }
}
