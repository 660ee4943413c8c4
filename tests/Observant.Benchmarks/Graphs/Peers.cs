using System.Collections.ObjectModel;
using System.ComponentModel;
using DynamicData;
using DynamicData.Binding;
using ReactiveUI;

namespace Observant.Benchmarks.Graphs;

// Neither peer holds its owner weakly, so each does less than the other contenders.
internal sealed class WhenAnyValueOwner : ReactiveObject, IOwner
{
    public WhenAnyValueOwner() => this.WhenAnyValue(owner => owner.Child.Value).Subscribe(new Observer<int>(Raise));

    public Child Child { get; set => this.RaiseAndSetIfChanged(ref field, value); } = new();

    public int Shown => Child.Value;

    public void ChangeChild() => Child.Value++;

    private void Raise(int value) => this.RaisePropertyChanged(nameof(Shown));
}

internal sealed class AutoRefreshOwner : IOwner
{
    private static readonly PropertyChangedEventArgs ShownArgs = new(nameof(Shown));

    private readonly ObservableCollection<Child> _items = Child.Four();

    public AutoRefreshOwner() => _items.ToObservableChangeSet()
        .AutoRefresh(item => item.Value)
        .ToCollection()
        .Subscribe(new Observer<IReadOnlyCollection<Child>>(Sum));

    public event PropertyChangedEventHandler PropertyChanged;

    public int Shown { get; private set; }

    public void ChangeChild() => _items[1].Value++;

    private void Sum(IReadOnlyCollection<Child> items)
    {
        Shown = items.Sum(item => item.Value);
        PropertyChanged?.Invoke(this, ShownArgs);
    }
}

internal sealed class Observer<T>(Action<T> onNext) : IObserver<T>
{
    public void OnNext(T value) => onNext(value);

    public void OnError(Exception error) => throw new InvalidOperationException("A peer's pipeline failed.", error);

    public void OnCompleted()
    {
    }
}
