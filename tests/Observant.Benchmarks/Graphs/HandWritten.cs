using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant.Benchmarks.Graphs;

// The least that keeps a child from holding its parent: one weak reference and one forwarding handler for each owner.
internal sealed class HandWrittenPathOwner : IOwner
{
    private static readonly PropertyChangedEventArgs ShownArgs = new(nameof(Shown));

    private readonly Child _child = new();

    public HandWrittenPathOwner() => _child.PropertyChanged += new Forwarder(this).OnChanged;

    public event PropertyChangedEventHandler PropertyChanged;

    public int Shown => _child.Value;

    public void ChangeChild() => _child.Value++;

    private sealed class Forwarder(HandWrittenPathOwner owner)
    {
        private readonly WeakReference<HandWrittenPathOwner> _owner = new(owner);

        public void OnChanged(object sender, PropertyChangedEventArgs e)
        {
            if (e.PropertyName == nameof(Child.Value) && _owner.TryGetTarget(out var owner))
            {
                owner.PropertyChanged?.Invoke(owner, ShownArgs);
            }
        }
    }
}

internal sealed class HandWrittenTotalOwner : IOwner
{
    private static readonly PropertyChangedEventArgs ShownArgs = new(nameof(Shown));

    private readonly ObservableCollection<Child> _items = Child.Four();

    public HandWrittenTotalOwner() => new Forwarder(this).Follow(_items);

    public event PropertyChangedEventHandler PropertyChanged;

    public int Shown => _items.Sum(item => item.Value);

    public void ChangeChild() => _items[1].Value++;

    private sealed class Forwarder
    {
        private readonly WeakReference<HandWrittenTotalOwner> _owner;
        private readonly PropertyChangedEventHandler _onItemChanged;

        public Forwarder(HandWrittenTotalOwner owner) => (_owner, _onItemChanged) = (new(owner), OnItemChanged);

        public void Follow(ObservableCollection<Child> items)
        {
            items.CollectionChanged += OnItemsChanged;
            foreach (var item in items)
            {
                item.PropertyChanged += _onItemChanged;
            }
        }

        private void OnItemsChanged(object sender, NotifyCollectionChangedEventArgs e)
        {
            foreach (Child item in e.OldItems ?? Array.Empty<Child>())
            {
                item.PropertyChanged -= _onItemChanged;
            }

            foreach (Child item in e.NewItems ?? Array.Empty<Child>())
            {
                item.PropertyChanged += _onItemChanged;
            }

            Raise();
        }

        private void OnItemChanged(object sender, PropertyChangedEventArgs e)
        {
            if (e.PropertyName == nameof(Child.Value))
            {
                Raise();
            }
        }

        private void Raise()
        {
            if (_owner.TryGetTarget(out var owner))
            {
                owner.PropertyChanged?.Invoke(owner, ShownArgs);
            }
        }
    }
}
