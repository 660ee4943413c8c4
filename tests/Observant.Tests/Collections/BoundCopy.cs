using System.Collections;
using System.Collections.Specialized;

namespace Observant.Tests.Collections;

/// <summary>A copy kept from events alone, as strict as a bound control about their shape and timing.</summary>
internal sealed class BoundCopy<T>
{
    private readonly IList _list;
    private readonly List<string> _faults = [];
    private readonly Thread? _thread;

    public BoundCopy(IEnumerable<T> list, bool anyThread = false)
    {
        _list = (IList)list;
        _thread = anyThread ? null : Thread.CurrentThread;
        Items = [.. list];
        ((INotifyCollectionChanged)list).CollectionChanged += OnChanged;
    }

    public List<T> Items { get; }

    /// <summary>Each event as "Add 3", "Remove 0", "Replace 1", "Move 2" or "Reset".</summary>
    public List<string> Events { get; } = [];

    public void ShouldBe(params IEnumerable<T> expected)
    {
        List<T> wanted = [.. expected];
        Assert.Empty(_faults);
        if (!wanted.SequenceEqual(_list.Cast<T>()) || !wanted.SequenceEqual(Items))
        {
            Assert.Equal(wanted, _list.Cast<T>());
            Assert.Equal(wanted, Items);
        }
    }

    private void OnChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        Expect(sender == _list, "the sender is not the list");
        Expect(_thread is null || _thread == Thread.CurrentThread, "an event came on another thread");
        if (e.Action == NotifyCollectionChangedAction.Reset)
        {
            Events.Add("Reset");
            Items.Clear();
            Items.AddRange(_list.Cast<T>());
            return;
        }

        Events.Add($"{e.Action} {Math.Max(e.NewStartingIndex, e.NewItems is null ? e.OldStartingIndex : 0)}");
        if (e.OldItems is not null)
        {
            Expect(e.OldItems.Count == 1 && Equals(Items[e.OldStartingIndex], e.OldItems[0]), "the old item is not at its index");
            Items.RemoveAt(e.OldStartingIndex);
        }

        if (e.NewItems is not null)
        {
            Expect(e.NewItems.Count == 1 && Equals(_list[e.NewStartingIndex], e.NewItems[0]), "the new item is not at its index");
            Items.Insert(e.NewStartingIndex, (T)e.NewItems[0]);
        }

        Expect(Items.Count == _list.Count, "the list is not in the state that its event describes");
    }

    private void Expect(bool condition, string fault)
    {
        if (!condition)
        {
            _faults.Add(fault);
        }
    }
}
