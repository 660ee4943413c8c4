using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>An exposed collection of a <c>[Dispatch]</c> class: a live view with no operators, under the BCL's type.</summary>
internal sealed partial class UiSideCopy<T>
    : ReadOnlyObservableCollection<T>, INotifyCollectionChanged, INotifyPropertyChanged, IDispatchedList, IViewFace
{
    private readonly LiveView<T> _view;

    private UiSideCopy(LiveView<T> view)
        : base(new ForwardingCollection<T>(view))
    {
        _view = view;
        view.Published.Sender = this;
    }

    event NotifyCollectionChangedEventHandler? INotifyCollectionChanged.CollectionChanged
    {
        add => _view.CollectionChanged += value;
        remove => _view.CollectionChanged -= value;
    }

    event PropertyChangedEventHandler? INotifyPropertyChanged.PropertyChanged
    {
        add => _view.PropertyChanged += value;
        remove => _view.PropertyChanged -= value;
    }

    public UiChannel? Dispatcher => _view.Published.Dispatcher;

    int IViewFace.Depth => _view.Engine.Depth;

    public static ReadOnlyObservableCollection<T> Create(
        ref ReadOnlyObservableCollection<T>? cache, IEnumerable<T> source, UiChannel dispatcher)
    {
        var copy = new UiSideCopy<T>(new LiveView<T>(dispatcher));
        return copy._view.Engine.Start(source.Live, null, ref cache, copy);
    }
}
