using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>The read-only face of a concurrent list. It holds no copy, and is as safe to share as the list.</summary>
internal sealed partial class ExposedConcurrentList<T>(ConcurrentObservableList<T> list)
    : ReadOnlyObservableCollection<T>(new ForwardingCollection<T>(list)), ICollection<T>, IOwnSender
{
    bool IOwnSender.IsOwnSender => true;

    int ICollection<T>.Count => ((ICollection<T>)list).Count;

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => ((ICollection<T>)list).CopyTo(array, arrayIndex);

    public static ReadOnlyObservableCollection<T> Create(
        ref ReadOnlyObservableCollection<T>? cache, ConcurrentObservableList<T> list)
    {
        // Listening starts before any other thread can see the wrapper, so no subscriber misses a change.
        var created = new ExposedConcurrentList<T>(list);
        list.CollectionChanged += created.Relay;
        list.PropertyChanged += created.Relay;
        if (Interlocked.CompareExchange(ref cache, created, null) is not { } winner)
        {
            return created;
        }

        list.CollectionChanged -= created.Relay;
        list.PropertyChanged -= created.Relay;
        return winner;
    }

    private void Relay(object? sender, NotifyCollectionChangedEventArgs e) => OnCollectionChanged(e);

    private void Relay(object? sender, PropertyChangedEventArgs e) => OnPropertyChanged(e);
}
