using System.Collections.Concurrent;
using Observant.Tests.Collections;

namespace Observant.Tests.Threads;

/// <summary>Input is read only while no post is waiting. These tests wait for such a moment, and assert no time.</summary>
public partial class TurnTests
{
    [Theory, InlineData(1), InlineData(50)]
    public void A_worker_that_never_pauses_leaves_moments_with_no_post(int objects) => FakeUi.Run(ui =>
    {
        var counters = Enumerable.Range(0, objects).Select(_ => new Counter()).ToList();
        int heard = 0;

        // Each delivery is overtaken by another write, so the queue never runs dry by itself.
        counters.ForEach(counter => counter.PropertyChanged += (_, _) =>
        {
            heard++;
            Workers.Run(1, _ => counter.Count++);
        });
        Workers.Run(1, _ => counters.ForEach(counter => counter.Count++));
        Assert.Equal(1, ui.PendingPosts);

        Assert.True(SpinWait.SpinUntil(() => !ui.PumpOne(), TimeSpan.FromMinutes(1)), "Input never had its turn.");
        int before = heard;
        Assert.True(SpinWait.SpinUntil(() => ui.PumpOne() && heard > before, TimeSpan.FromMinutes(1)), "Delivery did not go on.");
    });

    [Fact]
    public void A_slow_list_is_delivered_in_several_turns_and_before_a_later_property() => FakeUi.Run(ui =>
    {
        var counter = new Counter();
        var bound = new BoundCopy<int>(counter.Rows);
        ((System.Collections.Specialized.INotifyCollectionChanged)counter.Rows).CollectionChanged += (_, _) => Thread.Sleep(100);
        int? rowsAtProperty = null;
        counter.PropertyChanged += (_, _) => rowsAtProperty = counter.Rows.Count;
        Workers.Run(1, _ => counter.Load(5));

        ui.PumpOne();
        Assert.InRange(counter.Rows.Count, 1, 4);

        Assert.True(SpinWait.SpinUntil(() => ui.PumpOne() && rowsAtProperty is not null, TimeSpan.FromMinutes(1)));
        Assert.Equal(5, rowsAtProperty);
        bound.ShouldBe(0, 1, 2, 3, 4);
    });

    [Theory, InlineData(false), InlineData(true)]
    public void A_borrowed_thread_is_the_ui_thread_only_inside_its_context(bool isLentToAnother) => Workers.Run(1, _ =>
    {
        var renderer = new Borrowing();
        var contexts = new List<SynchronizationContext?>();
        Counter? counter = null;
        renderer.RunHere(() =>
        {
            counter = new();
            counter.PropertyChanged += (_, _) => contexts.Add(SynchronizationContext.Current);
            counter.Count++;
        });

        SynchronizationContext.SetSynchronizationContext(isLentToAnother ? new Borrowing() : null);
        counter.Count++;
        Assert.Single(contexts);

        renderer.RunHere(Assert.Single(renderer.Posts));
        counter.Count++;
        Assert.Equal([renderer, renderer], contexts);
    });

    [Dispatch]
    private sealed partial class Counter
    {
        [ExposeReadOnly] private readonly ObservableList<int> _rows = [];
        [Notify] private int _count;

        public void Load(int count)
        {
            _rows.AddRange(Enumerable.Range(0, count));
            Count = count;
        }
    }

    private sealed class Borrowing : SynchronizationContext
    {
        public ConcurrentQueue<Action> Posts { get; } = new();

        public override void Post(SendOrPostCallback d, object? state) => Posts.Enqueue(() => d(state));

        public void RunHere(Action work)
        {
            var before = Current;
            SetSynchronizationContext(this);
            work();
            SetSynchronizationContext(before);
        }
    }
}
