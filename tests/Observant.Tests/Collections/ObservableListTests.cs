using CsCheck;

namespace Observant.Tests.Collections;

public class ObservableListTests
{
    private readonly ObservableList<int> _list = [1, 2, 3];
    private readonly BoundCopy<int> _bound;

    public ObservableListTests() => _bound = new(_list);

    [Fact]
    public void A_small_range_raises_one_event_for_each_item()
    {
        _list.AddRange([4, 5]);
        _list.InsertRange(1, [8, 9]);
        _list.RemoveRange(0, 2);

        Assert.Equal(["Add 3", "Add 4", "Add 1", "Add 2", "Remove 1", "Remove 0"], _bound.Events);
        _bound.ShouldBe(9, 2, 3, 4, 5);
    }

    [Fact]
    public void A_large_range_raises_one_reset()
    {
        _list.AddRange(Enumerable.Range(10, 400));
        _list.RemoveRange(3, 100);
        Assert.Equal(300, _list.RemoveAll(n => n > 3));

        Assert.Equal(["Reset", "Reset", "Reset"], _bound.Events);
        _bound.ShouldBe(1, 2, 3);
    }

    [Fact]
    public void An_empty_range_raises_nothing()
    {
        _list.AddRange([]);
        _list.RemoveRange(3, 0);
        _list.RemoveAll(_ => false);
        _list.ReplaceAll(_list);

        Assert.Empty(_bound.Events);
    }

    [Fact]
    public void Replacing_all_raises_only_a_small_difference()
    {
        _list.ReplaceAll(Enumerable.Range(0, 1000));
        _list.ReplaceAll(_list.Where(n => n != 10).Append(-1));

        Assert.Equal(["Reset", "Remove 10", "Add 999"], _bound.Events);
    }

    [Fact]
    public void Replacing_all_stores_the_new_instance_of_an_equal_object()
    {
        var replacement = new Version(1, 0);
        var list = new ObservableList<Version> { new(1, 0) };

        list.ReplaceAll([replacement]);

        Assert.Same(replacement, list.Single());
    }

    [Fact]
    public void Replacing_all_stores_the_given_form_of_an_equal_value()
    {
        var list = new ObservableList<decimal> { 1.0m };

        list.ReplaceAll([1.00m, 2m]);

        Assert.Equal(2, list[0].Scale);
    }

    [Fact]
    public void An_enumerator_or_predicate_that_throws_changes_nothing()
    {
        var broken = Enumerable.Range(0, 500).Select(n => 1 / (n - 300));

        Assert.Throws<DivideByZeroException>(() => _list.AddRange(broken));
        Assert.Throws<DivideByZeroException>(() => _list.InsertRange(0, broken));
        Assert.Throws<DivideByZeroException>(() => _list.ReplaceAll(broken));
        Assert.Throws<DivideByZeroException>(() => _list.RemoveAll(n => 9 / (3 - n) > 0));

        _bound.ShouldBe(1, 2, 3);
    }

    [Fact]
    public void Bad_arguments_are_named_and_change_nothing()
    {
        Assert.Throws<ArgumentNullException>("collection", () => _list.AddRange(null));
        Assert.Throws<ArgumentNullException>("match", () => _list.RemoveAll(null));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => _list.InsertRange(4, []));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => _list.RemoveRange(0, -1));
        Assert.Throws<ArgumentException>("count", () => _list.RemoveRange(2, 2));
        Assert.Throws<ArgumentOutOfRangeException>("newIndex", () => _list.Move(0, 3));

        _bound.ShouldBe(1, 2, 3);
    }

    [Fact]
    public void A_subscriber_that_comes_after_a_deferred_change_does_not_get_it_twice()
    {
        var scope = _list.DeferNotifications();
        _list.Add(4);
        var late = new BoundCopy<int>(_list);

        scope.Dispose();

        late.ShouldBe(1, 2, 3, 4);
        _bound.ShouldBe(1, 2, 3, 4);
    }

    [Fact]
    public void A_view_comes_and_goes_while_a_writer_holds_the_sync_root()
    {
        lock (((System.Collections.ICollection)_list).SyncRoot)
        {
            Threads.Workers.Run(1, _ =>
            {
                using var view = _list.Live().ToView();
                Assert.Equal([1, 2, 3], view);
            });
        }
    }

    [Fact]
    public void Deferred_changes_apply_at_once_and_are_raised_when_the_outermost_scope_ends()
    {
        using (_list.DeferNotifications())
        {
            var inner = _list.DeferNotifications();
            _list.Add(4);
            inner.Dispose();
            inner.Dispose();
            _list.RemoveAt(0);
            Assert.Equal([2, 3, 4], _list);
            Assert.Empty(_bound.Events);
        }

        using (_list.DeferNotifications())
        {
            _list.Add(5);
        }

        _list.DeferNotifications().Dispose();

        Assert.Equal(["Reset", "Add 3"], _bound.Events);
        _bound.ShouldBe(2, 3, 4, 5);
    }

    [Fact]
    public void A_handler_that_throws_costs_no_other_handler_its_event()
    {
        _list.CollectionChanged += (_, _) => throw new FormatException();
        var later = new BoundCopy<int>(_list);

        Assert.Throws<FormatException>(() => _list.AddRange([4, 5]));

        later.ShouldBe(1, 2, 3, 4);
    }

    [Fact]
    public void A_handler_may_change_the_list_only_if_it_is_the_only_one()
    {
        var capped = new ObservableList<int>();
        capped.CollectionChanged += (_, _) => capped.RemoveRange(0, Math.Max(0, capped.Count - 2));
        capped.AddRange([1, 2, 3, 4]);
        Assert.Equal([3, 4], capped);

        _list.CollectionChanged += (_, _) => _list.Clear();
        Assert.Throws<InvalidOperationException>(() => _list.Add(4));
    }

    [Fact]
    public void Removing_matches_takes_the_right_items_while_a_handler_shifts_them()
    {
        var list = new ObservableList<int> { 1, 2, 3, 4 };
        list.CollectionChanged += (_, e) => list.InsertRange(0, e.OldItems is null ? [] : [9]);

        list.RemoveAll(n => n % 2 == 0);

        Assert.Equal([9, 9, 1, 3], list);
    }

    [Fact]
    public void A_derived_class_sees_each_item_of_a_large_range()
    {
        var list = new CountingList();
        var bound = new BoundCopy<int>(list);

        list.AddRange(Enumerable.Range(0, 300));
        list.RemoveAll(n => n >= 100);

        Assert.Equal((300, 200), (list.Inserted, list.Removed));
        Assert.Equal(["Reset", "Reset"], bound.Events);
    }

    [Fact]
    public void Nothing_is_allocated_while_nobody_listens()
    {
        var list = new ObservableList<int> { 1, 2 };

        Assert.Equal(0, Memory.Allocated(() =>
        {
            list.Add(3);
            list[0] = 4;
            list.Move(0, 1);
            list.RemoveAt(2);
        }));
    }

    [Fact]
    public void Replacing_all_finds_the_fewest_events() =>
        Gen.Select(Gen.Int[0, 4].Array[0, 30], Gen.Int[0, 4].Array[0, 30]).SampleSeeded(
            (before, after) =>
            {
                var list = new ObservableList<int>(before);
                var bound = new BoundCopy<int>(list);

                list.ReplaceAll(after);

                bound.ShouldBe(after);
                Assert.Equal(before.Length + after.Length - (2 * LongestCommonLength(before, after)), bound.Events.Count);
            },
            count: 1000);

    private static int LongestCommonLength(int[] left, int[] right)
    {
        int[,] length = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
            {
                length[i + 1, j + 1] = left[i] == right[j] ? length[i, j] + 1 : Math.Max(length[i, j + 1], length[i + 1, j]);
            }
        }

        return length[left.Length, right.Length];
    }

    private sealed class CountingList : ObservableList<int>
    {
        public int Inserted;
        public int Removed;

        protected override void InsertItem(int index, int item)
        {
            Inserted++;
            base.InsertItem(index, item);
        }

        protected override void RemoveItem(int index)
        {
            Removed++;
            base.RemoveItem(index);
        }
    }
}
