using System.Collections;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using Observant.Testing;

namespace Observant.Tests.Collections;

public partial class ExposeReadOnlyTests
{
    private readonly Store _store = new();

    [Fact]
    public void Each_kind_of_collection_gets_its_wrapper_which_is_cached_and_shows_later_changes()
    {
        ReadOnlyObservableCollection<int> observable = _store.Observable, concurrent = _store.Concurrent;
        ReadOnlyCollection<int> list = _store.List, array = _store.Array;
        ReadOnlyDictionary<int, int> map = _store.Map;
        IReadOnlyCollection<int> set = _store.Set, queue = _store.Queue;

        _store.Put(7);

        Assert.All(
            [observable, concurrent, list, array, map.Keys, set, queue], (IEnumerable<int> wrapper) => Assert.Equal([7], wrapper));
        Assert.True(((IReadOnlySet<int>)set).Contains(7));
        Assert.Equal(0, Memory.Allocated(() => _ = (_store.Observable, _store.Concurrent, _store.List, _store.Map, _store.Set)));
    }

    [Fact]
    public void No_wrapper_can_be_cast_to_something_writable()
    {
        object[] wrappers =
            [_store.Observable, _store.Concurrent, _store.List, _store.Array, _store.Map, _store.Set, _store.Queue];

        Assert.DoesNotContain(wrappers, wrapper => wrapper
            is ICollection<int> { IsReadOnly: false } or IList { IsReadOnly: false }
            or IDictionary { IsReadOnly: false } or Queue<int>);
    }

    [Fact]
    public void A_replaced_collection_is_followed_on_the_next_read()
    {
        Assert.Empty(_store.List);
        Assert.Empty(_store.Borrowed);

        _store.Replace([1, 2]);
        Assert.Equal([1, 2], _store.List);
        Assert.Equal([1, 2], _store.Borrowed);

        _store.Replace(null);
        Assert.Null(_store.List);
    }

    [Fact]
    public void The_hook_and_computed_properties_follow_a_concurrent_list()
    {
        using var recorder = new NotificationRecorder(_store);

        _store.Put(7);

        Assert.Equal([NotifyCollectionChangedAction.Add], _store.Hooked);
        Assert.Equal(["Sum"], recorder.PropertyNames);
    }

    private sealed partial class Store
    {
        [ExposeReadOnly] private readonly ObservableList<int> _observable = [];
        [ExposeReadOnly] private readonly ConcurrentObservableList<int> _concurrent = [];
        [ExposeReadOnly] private readonly int[] _array = [0];
        [ExposeReadOnly] private readonly Dictionary<int, int> _map = [];
        [ExposeReadOnly] private readonly HashSet<int> _set = [];
        [ExposeReadOnly] private readonly Queue<int> _queue = [];
        [ExposeReadOnly] private List<int>? _list = [];
        private ObservableCollection<int> _lent = [];

        public List<NotifyCollectionChangedAction> Hooked { get; } = [];

        [Notify] public partial int Offset { get; set; }

        public int Sum => Offset + Concurrent.Sum();

        [ExposeReadOnly(Name = "Borrowed")] private ObservableCollection<int> Lent => _lent;

        public void Put(int number)
        {
            _observable.Add(number);
            _concurrent.Add(number);
            _list.Add(number);
            _set.Add(number);
            _queue.Enqueue(number);
            _array[0] = _map[number] = number;
        }

        public void Replace(List<int>? numbers) => (_list, _lent) = (numbers, [.. numbers ?? []]);

        partial void OnConcurrentCollectionChanged(NotifyCollectionChangedEventArgs e) => Hooked.Add(e.Action);
    }
}
