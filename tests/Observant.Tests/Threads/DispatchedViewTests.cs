using System.Collections.ObjectModel;
using Observant.CompilerServices;
using Observant.Tests.Collections;
using Observant.Tests.Live;

namespace Observant.Tests.Threads;

public class DispatchedViewTests
{
    private readonly ObservableCollection<int> _numbers = [];

    [Fact]
    public void A_burst_from_a_worker_is_one_post_and_the_view_waits_for_it() => FakeUi.Run(ui =>
    {
        var bound = new BoundCopy<int>(_numbers.Live().ToView(ui));

        Workers.Run(1, _ => AddNumbers(3));
        bound.ShouldBe();
        Assert.Equal(1, ui.PendingPosts);

        ui.Pump();
        Assert.Equal(["Add 0", "Add 1", "Add 2"], bound.Events);
    });

    [Fact]
    public void On_the_ui_thread_delivery_is_immediate_unless_something_is_queued() => FakeUi.Run(ui =>
    {
        var bound = new BoundCopy<int>(_numbers.Live().ToView(ui));
        SynchronizationContext.SetSynchronizationContext(ui.CreateCopy());

        _numbers.Add(1);
        bound.ShouldBe(1);

        Workers.Run(1, _ => _numbers.Add(2));
        _numbers.Add(3);
        bound.ShouldBe(1);

        ui.Pump();
        _numbers.Add(4);
        bound.ShouldBe(1, 2, 3, 4);
    });

    [Fact]
    public void Another_ui_thread_is_a_worker_like_any_other() => FakeUi.Run(ui =>
    {
        LiveView<int>? view = null;
        FakeUi.Run(_ => view = _numbers.Live().ToView(ui));
        var bound = new BoundCopy<int>(view);

        FakeUi.Run(_ => _numbers.Add(1));
        bound.ShouldBe();

        ui.Pump();
        bound.ShouldBe(1);
    });

    [Fact]
    public void A_long_backlog_becomes_one_reset_and_holds_on_to_nothing() => FakeUi.Run(ui =>
    {
        var cards = new ObservableCollection<Card> { new(-1) };
        var made = new List<CardWrapper>();
        var view = cards.Live().SelectOnce(card =>
        {
            made.Add(new(card));
            return made[^1];
        }).ToView(ui);
        var bound = new BoundCopy<CardWrapper>(view);

        Workers.Run(1, _ => Enumerable.Range(0, 5000).ToList().ForEach(n => cards[0] = new(n)));
        Assert.InRange(made.Count(wrapper => wrapper.TimesDisposed == 0), 2, 600);
        Assert.Equal(0, view[0].TimesDisposed);

        ui.Pump();
        Assert.Equal(["Reset"], bound.Events);
        Assert.Equal([view[0]], made.Where(wrapper => wrapper.TimesDisposed != 1));
    });

    [Fact]
    public void A_view_disposed_with_changes_queued_raises_nothing_more() => FakeUi.Run(ui =>
    {
        var view = _numbers.Live().ToView(ui);
        var bound = new BoundCopy<int>(view);
        Workers.Run(1, _ => AddNumbers(3));

        view.Dispose();
        ui.Pump();

        bound.ShouldBe();
    });

    [Fact]
    public void Four_writers_and_one_ui_thread_lose_nothing() => FakeUi.Run(ui =>
    {
        var cards = new ConcurrentObservableList<Card>();
        var view = cards.Live().Where(card => card.IsVisible).Order(Card.ByRank).ToView(ui);
        var stacked = view.Live().Where(card => card.Rank % 2 == 0).ToView();
        var (bound, stackedBound) = (new BoundCopy<Card>(view), new BoundCopy<Card>(stacked));

        ui.RunWorkers(4, writer =>
        {
            var random = new Random(writer);
            var mine = new List<Card>();
            for (int step = 0; step < 3000; step++)
            {
                mine.Add(new(random.Next(100)));
                cards.Add(mine[^1]);
                mine[random.Next(mine.Count)].Rank = random.Next(100);
                mine[random.Next(mine.Count)].IsVisible = random.Next(3) > 0;
                cards.Remove(step % 3 == 0 ? mine[random.Next(mine.Count)] : null);
                if (step % 1000 == 0)
                {
                    view.Refresh();
                }
            }
        });

        bound.ShouldBe(cards.Where(card => card.IsVisible).Order(Card.ByRank));
        stackedBound.ShouldBe(view.Where(card => card.Rank % 2 == 0));
    });

    [Fact]
    public void A_view_without_a_context_follows_four_writers_too()
    {
        var cards = new ConcurrentObservableList<Card>(Card.Deck(400));
        var bound = new BoundCopy<Card>(cards.Live().OrderBy(card => card.Rank).ToView(), anyThread: true);

        Workers.Run(4, writer =>
        {
            for (int step = 0; step < 2000; step++)
            {
                cards[(writer * 100) + (step % 100)].Rank = step * 7 % 500;
                cards.Add(new(step));
            }
        });

        bound.ShouldBe(cards.OrderBy(card => card.Rank));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_first_read_on_the_ui_thread_may_come_while_a_worker_writes(bool workerReadFirst) => FakeUi.Run(ui =>
    {
        for (int round = 0; round < 60; round++)
        {
            var numbers = new ObservableCollection<int>(Enumerable.Range(0, 500));
            ReadOnlyObservableCollection<int>? cache = null;
            UiDispatcher? dispatcher = null;
            var (started, stop) = (false, false);
            var worker = new Workers(1, _ =>
            {
                dispatcher = new();
                _ = workerReadFirst ? dispatcher.Expose(ref cache, numbers).Count : 0;
                for (int n = 500; !Volatile.Read(ref stop); n++)
                {
                    numbers.Add(n);
                    numbers.RemoveAt(0);
                    Volatile.Write(ref started, true);
                }
            });
            SpinWait.SpinUntil(() => Volatile.Read(ref started));

            var bound = new BoundCopy<int>(dispatcher.Expose(ref cache, numbers));
            Volatile.Write(ref stop, true);
            ui.PumpUntilDone(worker);

            bound.ShouldBe(numbers);
        }
    });

    [Fact]
    public void A_first_read_that_finds_items_half_shifted_reads_again() => FakeUi.Run(ui =>
    {
        new BoundCopy<int>(new TornOnce { 1, 2, 3 }.Live().ToView(ui)).ShouldBe(1, 2, 3);
        new BoundCopy<int>(new ObservableCollection<int> { 1, 1, 2 }.Live().ToView(ui)).ShouldBe(1, 1, 2);
    });

    [Fact]
    public void Threads_that_read_first_together_get_one_filled_view()
    {
        AddNumbers(2000);
        LiveView<int>? cache = null;
        int wrapped = 0;
        using var start = new Barrier(4);

        Workers.Run(4, _ =>
        {
            start.SignalAndWait();
            var view =
                GeneratedViews.Create(ref cache, () => _numbers.Live().SelectOnce(_ => Interlocked.Increment(ref wrapped)), null);
            Assert.Equal(2000, view.Count);
            Assert.Same(cache, view);
        });

        Assert.Equal(2000, wrapped);
    }

    private void AddNumbers(int count) => Enumerable.Range(0, count).ToList().ForEach(_numbers.Add);

    /// <summary>Its first enumeration shows what a writer leaves who is suspended inside a shift.</summary>
    private sealed class TornOnce : ObservableCollection<int>, IEnumerable<int>
    {
        private int _reads;

        IEnumerator<int> IEnumerable<int>.GetEnumerator() => (_reads++ == 0 ? [1, 1, 2] : Items).GetEnumerator();
    }
}
