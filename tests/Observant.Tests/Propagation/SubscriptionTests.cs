using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Reflection;
using Observant.Tests.Collections;
using Observant.Tests.Computed;
using Observant.Tests.Threads;

namespace Observant.Tests.Propagation;

/// <summary>When subscriptions are made and let go, and what other threads and collected owners do to them.</summary>
public partial class SubscriptionTests
{
    private static readonly PropertyChangedEventHandler Ignore = (_, _) => { };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Paths_are_let_go_with_the_last_subscriber_and_start_again_with_the_next(bool isDerived)
    {
        var probe = new Probe();
        INotifyPropertyChanged gauge = isDerived ? new DerivedGauge { Probe = probe } : new Gauge { Probe = probe };
        PropertyChangedEventHandler other = (_, _) => { };

        gauge.PropertyChanged += Ignore;
        gauge.PropertyChanged -= other;
        Assert.Equal(1, probe.Subscribers);
        gauge.PropertyChanged -= Ignore;
        Assert.Equal(0, probe.Subscribers);
        Assert.Equal("Level", Raised.By(gauge, () => probe.Level++));
    }

    [Fact]
    public void Letting_go_passes_along_a_long_chain()
    {
        var probe = new Probe();
        var last = Enumerable.Range(0, 50_000).Aggregate(new Gauge { Probe = probe }, (inner, _) => new Gauge { Inner = inner });

        last.PropertyChanged += Ignore;
        Assert.Equal(1, probe.Subscribers);
        last.PropertyChanged -= Ignore;
        Assert.Equal(0, probe.Subscribers);
    }

    [Fact]
    public void Paths_that_a_view_needs_outlast_the_subscribers()
    {
        var finder = new Finder();
        var matches = finder.Matches;
        finder.PropertyChanged += Ignore;
        finder.PropertyChanged -= Ignore;

        finder.Least.Level = 2;

        Assert.Equal([2], matches);
    }

    [Fact]
    public void Paths_that_a_constructor_started_are_never_let_go()
    {
        var probe = new Probe();
        var gauge = new EagerGauge(probe);
        gauge.PropertyChanged += Ignore;
        gauge.PropertyChanged -= Ignore;

        Assert.Equal(1, probe.Subscribers);
    }

    [Fact]
    public void A_source_sees_its_accessors_called_in_pairs_and_has_one_handler_however_many_listen()
    {
        var probe = new Probe();
        ObservableList<Probe> probes = [probe];
        using (probes.Live().Where(each => each.Level > 0).ToView())
        using (var second = probes.Live().Where(each => each.Level > 0).ToView())
        {
            Raised.Exactly("Level", new Gauge { Probe = probe }, () => probe.Level = probe.Subscribers);
            Assert.Equal((1, 1), (probe.Level, second.Count));
        }

        Assert.Equal(0, probe.Subscribers);
    }

    [Fact]
    public void Owners_that_are_collected_leave_one_handler_on_a_generated_child_and_the_next_owner_hears_once()
    {
        var meter = new Meter();
        for (int round = 0; round < 10; round++)
        {
            Assert.True(Memory.IsCollected(() => Enumerable.Range(0, 100).Select(_ => Observed(meter)).ToList()[0]));
        }

        Assert.Equal(1, HandlersOn(meter));
        Raised.Exactly("Level", new MeterReader { Meter = meter }, () => meter.Level++);
        Assert.Equal(0, HandlersOn(meter));
    }

    [Fact]
    public void A_generated_child_that_passes_on_another_objects_event_is_heard()
    {
        var relay = new Relay();

        Raised.Exactly("Level", new RelayReader { Relay = relay }, () => relay.Inner.Level++);
    }

    [Fact]
    public void A_memberwise_clone_leaves_its_sources_paths_alone()
    {
        var gauge = new Gauge { Probe = new Probe() };
        gauge.PropertyChanged += Ignore;
        var copy = gauge.Copy();

        copy.PropertyChanged -= Ignore;
        copy.Probe = new Probe();

        Assert.Equal((1, 0), (gauge.Probe.Subscribers, copy.Probe.Subscribers));
    }

    [Fact]
    public void A_child_that_is_replaced_and_edited_is_heard_while_another_thread_is_inside_the_paths()
    {
        var feed = new Feed();
        int heard = 0;
        feed.PropertyChanged += (_, e) => heard += e.PropertyName == nameof(Feed.Level) ? 1 : 0;
        var row = new SlowRow();
        var follower = new Workers(1, _ => feed.Rows.Add(row));
        Assert.True(row.IsBeingRead.Wait(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken));

        feed.Meter = new Meter();
        feed.Meter.Level = 5;

        Assert.Equal(2, heard);
        row.MayReturn.Set();
        follower.Join();
    }

    [Fact]
    public void Owners_that_come_and_go_on_many_threads_cost_none_that_stays_its_event()
    {
        Meter[] meters = [.. Enumerable.Range(0, 8).Select(_ => new Meter())];
        var staying = new List<MeterReader>[4];
        Workers.Run(staying.Length, thread =>
        {
            staying[thread] = [];
            for (int i = 0; i < 20_000; i++)
            {
                var reader = Observed(meters[i % meters.Length]);
                if (i < 19_900)
                {
                    reader.PropertyChanged -= Ignore;
                }
                else
                {
                    staying[thread].Add(reader);
                }
            }
        });
        int events = 0;
        Array.ForEach(staying, readers => readers.ForEach(reader => reader.PropertyChanged += (_, _) => events++));

        Array.ForEach(meters, meter => meter.Level++);

        Assert.Equal(400, events);
    }

    [Fact]
    public void A_change_in_a_child_allocates_nothing()
    {
        var meter = new Meter();
        var (first, second) = (Observed(new Meter()), Enumerable.Range(0, 20).Select(_ => Observed(meter)).ToList());

        Assert.Equal(0, Memory.Allocated(() => first.Meter.Level = ++meter.Level));
        GC.KeepAlive(second);
    }

    private static int HandlersOn(Meter meter)
    {
        var field = typeof(Meter).GetField(nameof(Meter.PropertyChanged), BindingFlags.Instance | BindingFlags.NonPublic);
        return (field.GetValue(meter) as Delegate)?.GetInvocationList().Length ?? 0;
    }

    private static MeterReader Observed(Meter meter)
    {
        var reader = new MeterReader { Meter = meter };
        reader.PropertyChanged += Ignore;
        return reader;
    }

    [Notify]
    private sealed partial class Gauge
    {
        public partial Probe Probe { get; set; }

        public partial Gauge Inner { get; set; }

        public int Level => Probe?.Level ?? Inner?.Level ?? 0;

        public Gauge Copy() => (Gauge)MemberwiseClone();
    }

    [Notify]
    private partial class Named
    {
        public partial string Name { get; set; }
    }

    [Notify]
    private sealed partial class DerivedGauge : Named
    {
        public partial Probe Probe { get; set; }

        public int Level => Probe.Level;
    }

    private sealed partial class EagerGauge
    {
        [Notify] private Probe _probe;

        public EagerGauge(Probe probe)
        {
            _probe = probe;
            InitializeObservant();
        }

        public int Level => Probe.Level;
    }

    [Notify]
    private sealed partial class Finder
    {
        public ObservableList<int> Numbers { get; } = [1, 2];

        public Meter Least { get; } = new();

        public int Level => Least.Level;

        [LiveView] private LiveQuery<int> MatchesQuery => Numbers.Live().Where(number => number >= Least.Level);
    }

    [Notify]
    private sealed partial class Meter
    {
        public partial int Level { get; set; }
    }

    [Notify]
    private sealed partial class MeterReader
    {
        public partial Meter Meter { get; set; }

        public int Level => Meter.Level;
    }

    [Notify]
    private sealed partial class Relay
    {
        public Relay() => Inner.PropertyChanged += (sender, e) => PropertyChanged?.Invoke(sender, e);

        public Meter Inner { get; } = new();

        [DoNotNotify] public int Level => Inner.Level;
    }

    [Notify]
    private sealed partial class RelayReader
    {
        public partial Relay Relay { get; set; }

        public int Level => Relay.Level;
    }

    private sealed class SlowRow : INotifyPropertyChanged
    {
        private readonly Meter _meter = new();

        public event PropertyChangedEventHandler PropertyChanged { add { } remove { } }

        public ManualResetEventSlim IsBeingRead { get; } = new();

        public ManualResetEventSlim MayReturn { get; } = new();

        public Meter Meter
        {
            get
            {
                IsBeingRead.Set();
                MayReturn.Wait();
                return _meter;
            }
        }
    }

    [Notify]
    private sealed partial class Feed
    {
        public ObservableCollection<SlowRow> Rows { get; } = [];

        public partial Meter Meter { get; set; } = new();

        public int Weight => Rows.Sum(row => row.Meter.Level);

        public int Level => Meter.Level;
    }
}
