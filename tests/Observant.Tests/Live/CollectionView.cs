using System.Collections.Specialized;

namespace System.Windows.Data;

/// <summary>Has the name by which a view knows WPF's subscriber. The real one is tried in tests/Desktop.</summary>
internal sealed class CollectionView
{
    public CollectionView(INotifyCollectionChanged list) => list.CollectionChanged += OnChanged;

    public List<string> Events { get; } = [];

    private void OnChanged(object? sender, NotifyCollectionChangedEventArgs e) =>
        Events.Add($"{e.Action} {e.OldStartingIndex} to {e.NewStartingIndex} of {((Collections.ICollection)sender).Count}");
}
