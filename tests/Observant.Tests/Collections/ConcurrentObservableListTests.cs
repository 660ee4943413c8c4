using System.Collections;
using System.Collections.ObjectModel;
using CsCheck;
using Observant.CompilerServices;
using Observant.Tests.Threads;

namespace Observant.Tests.Collections;

public class ConcurrentObservableListTests
{
    [Fact]
    public void It_behaves_as_a_list_and_leaves_earlier_snapshots_alone() =>
        Gen.Select(Gen.Int[0, 9], Gen.Int[0, 999], Gen.Int[0, 150]).Array[1, 40].SampleSeeded(
            steps =>
            {
                var list = new ConcurrentObservableList<int>();
                var model = new List<int>();
                var bound = new BoundCopy<int>(list);
                foreach (var (operation, position, size) in steps)
                {
                    var snapshot = size % 2 == 0 ? list.GetEnumerator() : null;
                    int[] before = [.. model];
                    Apply(list, model, operation, position, size);

                    bound.ShouldBe(model);
                    Assert.True(snapshot is null || before.All(n => snapshot.MoveNext() && snapshot.Current == n));
                    Assert.False(snapshot?.MoveNext() ?? false);
                }
            },
            count: 200);

    [Fact]
    public void Four_writers_lose_nothing_and_their_events_replay()
    {
        var list = new ConcurrentObservableList<int>();
        var bound = new BoundCopy<int>(list, anyThread: true);

        Workers.Run(4, writer =>
        {
            for (int n = writer * 1000; n < (writer + 1) * 1000; n += 4)
            {
                list.AddRange([n, n + 1, n + 2]);
                list.Insert(0, n + 3);
                Assert.True(list.Remove(n + 1));
            }
        });

        bound.ShouldBe(list);
        Assert.Equal(Enumerable.Range(0, 4000).Where(n => n % 4 != 1), list.Order());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_count_and_the_copy_after_it_are_one_snapshot(bool throughWrapper)
    {
        var list = new ConcurrentObservableList<string> { "a", "b", "c" };
        ReadOnlyObservableCollection<string>? cache = null;
        ICollection<string> collection = throughWrapper ? GeneratedViews.Expose(ref cache, list) : list;

        string[] copy = new string[collection.Count];
        Workers.Run(1, _ => list.RemoveAt(0));
        collection.CopyTo(copy, 0);

        Assert.Equal(["a", "b", "c"], copy);
        Assert.Equal(["b", "c"], collection.ToList());
    }

    [Fact]
    public void A_reader_does_not_wait_for_a_handler()
    {
        var list = new ConcurrentObservableList<int>();
        int sum = 0;
        list.CollectionChanged += (_, _) => Workers.Run(1, _ => sum = list.Sum() + list[0] + list.IndexOf(5));

        list.Add(5);

        Assert.Equal(10, sum);
    }

    [Fact]
    public void The_exposed_wrapper_is_cached_read_only_and_live()
    {
        var list = new ConcurrentObservableList<int> { 1 };
        ReadOnlyObservableCollection<int>? cache = null;
        var wrapper = GeneratedViews.Expose(ref cache, list);
        var bound = new BoundCopy<int>(wrapper);

        list.Add(2);

        bound.ShouldBe(1, 2);
        Assert.Same(wrapper, GeneratedViews.Expose(ref cache, list));
        Assert.Equal((2, 1, true), (wrapper.Count, wrapper.IndexOf(2), wrapper.Contains(1)));
        Assert.Throws<NotSupportedException>(() => ((IList)wrapper).Add(3));
        Assert.Throws<NotSupportedException>(() => ((ICollection<int>)wrapper).Add(3));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var list = new ConcurrentObservableList<int> { 1 };

        Assert.Throws<ArgumentOutOfRangeException>(() => list[1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => list.Insert(2, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => list.RemoveAt(-1));
        Assert.Throws<ArgumentException>(() => ((IList)list).Add("one"));
        Assert.Equal(-1, ((IList)list).IndexOf(null));
    }

    private static void Apply(ConcurrentObservableList<int> list, List<int> model, int operation, int position, int size)
    {
        int index = position % (model.Count + 1);
        int[] range = [.. Enumerable.Range(position, size)];
        switch (index == model.Count ? operation % 4 : operation)
        {
            case 0:
                list.Add(size);
                model.Add(size);
                break;
            case 1:
                list.InsertRange(index, range);
                model.InsertRange(index, range);
                break;
            case 2:
                Assert.Equal(model.RemoveAll(n => n % 150 > size), list.RemoveAll(n => n % 150 > size));
                break;
            case 3:
                list.ReplaceAll(range);
                model.Clear();
                model.AddRange(range);
                break;
            case 4:
                list[index] = model[index] = size;
                break;
            case 5:
                list.RemoveRange(index, Math.Min(size, model.Count - index));
                model.RemoveRange(index, Math.Min(size, model.Count - index));
                break;
            case 6:
                list.Clear();
                model.Clear();
                break;
            default:
                int item = model[index];
                list.Move(index, size % model.Count);
                model.RemoveAt(index);
                model.Insert(size % list.Count, item);
                break;
        }
    }
}
