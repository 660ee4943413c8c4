using System.Collections.ObjectModel;
using System.ComponentModel;
using Observant.Tests.Collections;
using Observant.Tests.Live;

namespace Observant.Tests.Threads;

public partial class DispatchAttributeTests
{
    [Fact]
    public void Properties_dependents_and_commands_arrive_on_the_ui_thread() => FakeUi.Run(ui =>
    {
        var feed = new Feed();
        var names = Record(feed);

        Workers.Run(1, _ => feed.Loaded = 1);
        Assert.Equal((0, 0, 1), (names.Count, feed.Stop.Threads.Count, feed.Loaded));
        ui.Pump();

        Assert.Equal(["Loaded", "Status"], names);
        Assert.Equal([Thread.CurrentThread], feed.Stop.Threads);
    });

    [Fact]
    public void On_the_ui_thread_a_set_is_immediate_and_allocates_nothing() => FakeUi.Run(ui =>
    {
        var feed = new Feed();
        int raised = 0;
        feed.PropertyChanged += (_, _) => raised++;

        Assert.Equal(0, Memory.Allocated(() => feed.Minimum++));
        Assert.Equal((2000, 0), (raised, ui.PendingPosts));
    });

    [Theory]
    [InlineData("subscriber")]
    [InlineData("property")]
    [InlineData("collection")]
    [InlineData("view")]
    public void An_object_made_on_a_worker_takes_the_context_of_its_first_user(string user) => FakeUi.Run(ui =>
    {
        Feed? feed = null;
        Workers.Run(1, _ => feed = new());

        _ = user switch
        {
            "subscriber" => Record(feed),
            "property" => feed.Loaded,
            "collection" => feed.Rows,
            _ => (object)feed.Shown,
        };
        Workers.Run(1, _ => feed.Loaded = 1);

        Assert.Equal(1, ui.PendingPosts);
    });

    [Fact]
    public void A_property_that_reads_the_copy_is_raised_when_the_copy_has_changed() => FakeUi.Run(ui =>
    {
        var feed = new Feed();
        var sums = new List<int>();
        feed.PropertyChanged += (_, _) => sums.Add(feed.Sum);

        ui.RunWorkers(1, _ => Array.ForEach([1, 2, 3], feed.AddRow));

        Assert.Equal(6, sums[^1]);
    });

    [Fact]
    public void Four_writers_and_a_changing_query_lose_nothing() => FakeUi.Run(ui =>
    {
        var feed = new Feed();
        var (all, shown) = (new BoundCopy<Card>(feed.Cards), new BoundCopy<Card>(feed.Shown));

        ui.RunWorkers(4, writer =>
        {
            for (int n = 0; n < 2000; n++)
            {
                var card = new Card(0);
                feed.AddCard(card);
                card.Rank = n % 50;
                if (writer == 0 && n % 200 == 0)
                {
                    feed.Minimum = n / 100;
                }
            }
        });

        Assert.Equal(8000, all.Items.Distinct().Count());
        shown.ShouldBe(all.Items.Where(card => card.Rank >= 18).OrderBy(card => card.Rank));
    });

    [Fact]
    public void A_child_that_changes_while_a_view_is_first_filled_is_not_missed() => FakeUi.Run(ui =>
    {
        var search = new Search();
        var worker = new Interruption(() => search.Lowest.Rank = 2);
        search.Interrupt = worker.Start;

        var bound = new BoundCopy<int>(search.Above);
        ui.PumpUntilDone(worker.Started!);

        bound.ShouldBe(3);
    });

    [Fact]
    public void A_property_that_changes_while_a_query_is_first_built_is_not_missed() => FakeUi.Run(ui =>
    {
        var search = new Search();
        var worker = new Interruption(() => search.Descending = true);
        search.Interrupt = worker.Start;

        var bound = new BoundCopy<int>(search.Sorted);
        ui.PumpUntilDone(worker.Started!);

        bound.ShouldBe(3, 2, 1);
    });

    [Fact]
    public void A_derived_class_shares_the_queue_of_its_base() => FakeUi.Run(ui =>
    {
        var feed = new DerivedFeed();
        var names = Record(feed);
        var bound = new BoundCopy<int>(feed.Extras);

        Workers.Run(1, _ =>
        {
            feed.Minimum = 1;
            feed.AddExtra();
            feed.Note = "done";
        });
        ui.Pump();

        Assert.Equal(["Minimum", "Twice", "Note"], names);
        bound.ShouldBe(1);
    });

    [Fact]
    public void A_foreign_base_and_deferral_are_dispatched_too() => FakeUi.Run(ui =>
    {
        var job = new Job();
        var names = Record(job);

        ui.RunWorkers(1, _ =>
        {
            using (job.DeferNotifications())
            {
                job.Step = 1;
                job.Step = 2;
            }

            job.Finish();
        });

        Assert.Equal(["Step", "Finished"], names);
    });

    [Fact]
    public void A_shared_collection_keeps_no_dispatching_owner_alive() => FakeUi.Run(_ =>
    {
        var shared = new ObservableCollection<int>();

        Assert.True(Memory.IsCollected(() => new Borrower(shared) is { Numbers.Count: 0 } borrower ? borrower : null));
        GC.KeepAlive(shared);
    });

    private static List<string> Record(INotifyPropertyChanged source)
    {
        var (names, thread) = (new List<string>(), Thread.CurrentThread);
        source.PropertyChanged += (_, e) => names.Add(thread == Thread.CurrentThread ? e.PropertyName : "wrong thread");
        return names;
    }

    private sealed class Command
    {
        public List<Thread> Threads { get; } = [];

        public void RaiseCanExecuteChanged() => Threads.Add(Thread.CurrentThread);
    }

    [Dispatch]
    private partial class Feed
    {
        [ExposeReadOnly] private readonly ObservableCollection<int> _rows = [];
        [ExposeReadOnly] private readonly ConcurrentObservableList<Card> _cards = [];
        [Notify, NotifyCanExecute(nameof(Stop))] private int _loaded;
        [Notify] private int _minimum;

        public Command Stop { get; } = new();

        public string Status => $"{Loaded} loaded";

        public int Sum => Rows.Sum();

        [LiveView] private LiveQuery<Card> ShownQuery => _cards.Live().Where(card => card.Rank >= Minimum).OrderBy(card => card.Rank);

        public void AddRow(int row) => _rows.Add(row);

        public void AddCard(Card card) => _cards.Add(card);
    }

    /// <summary>Makes one change on a worker, and waits until that has finished or stands at a lock.</summary>
    private sealed class Interruption(Action change)
    {
        private volatile Thread? _thread;

        public Workers? Started { get; private set; }

        public void Start()
        {
            Started = new(1, _ =>
            {
                _thread = Thread.CurrentThread;
                change();
            });
            SpinWait.SpinUntil(() => !Started.AreBusy || _thread?.ThreadState.HasFlag(ThreadState.WaitSleepJoin) == true);
        }
    }

    [Dispatch]
    private sealed partial class Search
    {
        public Action? Interrupt;

        private readonly ObservableList<int> _numbers = [1, 2, 3];
        [Notify] private bool _descending;

        public int AboveCount => Above.Count;

        public Card Lowest { get; } = new(0);

        [LiveView] private LiveQuery<int> AboveQuery => _numbers.Live().Where(number => Interrupted(number > Lowest.Rank));

        [LiveView]
        private LiveQuery<int> SortedQuery => Interrupted(Descending) ? _numbers.Live().OrderByDescending(n => n) : _numbers.Live();

        private bool Interrupted(bool answer)
        {
            Interlocked.Exchange(ref Interrupt, null)?.Invoke();
            return answer;
        }
    }

    private sealed partial class DerivedFeed : Feed
    {
        [ExposeReadOnly] private readonly ObservableList<int> _extras = [];
        [Notify] private string _note = "";

        public int Twice => 2 * Minimum;

        public void AddExtra() => _extras.Add(1);
    }

    private abstract class ForeignBase : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        public void Finish() => RaisePropertyChanged("Finished");

        protected virtual void RaisePropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
    }

    [Dispatch, Deferrable]
    private sealed partial class Job : ForeignBase
    {
        [Notify] private int _step;
    }

    [Dispatch]
    private sealed partial class Borrower(ObservableCollection<int> numbers)
    {
        [ExposeReadOnly] private readonly ObservableCollection<int> _numbers = numbers;
    }
}
