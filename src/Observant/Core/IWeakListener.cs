using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>Hears events through a <see cref="WeakSubscription"/>. The source is the object subscribed to, not the sender.</summary>
internal interface IWeakListener
{
    void OnPropertyChanged(object source, PropertyChangedEventArgs e);

    void OnCollectionChanged(object source, NotifyCollectionChangedEventArgs e);
}
