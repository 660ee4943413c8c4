using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant.Tests.Threads;

public class UiDispatcherTests
{
    [Fact]
    public void Collection_and_property_events_arrive_in_the_order_that_they_were_made() => FakeUi.Run(ui =>
    {
        var owner = new Owner();

        Workers.Run(1, _ =>
        {
            owner.Rows.Add(1);
            owner.Raise("A");
            owner.Rows.Add(2);
            owner.Raise("B");
        });
        ui.Pump();

        Assert.Equal(["1 rows", "A", "2 rows", "B"], owner.Log);
    });

    [Fact]
    public void Repeats_collapse_and_the_last_one_keeps_its_place() => FakeUi.Run(ui =>
    {
        var owner = new Owner();

        Workers.Run(1, _ =>
        {
            for (int i = 0; i < 10_000; i++)
            {
                owner.Rows.Add(i);
                owner.Raise("Progress");
                owner.RefreshCommand();
            }
        });
        Assert.Equal(1, ui.PendingPosts);
        ui.Pump();

        Assert.Equal(["10000 rows", "Progress", "command"], owner.Log);
    });

    [Fact]
    public void A_view_over_the_copy_is_up_to_date_for_a_later_property_event() => FakeUi.Run(ui =>
    {
        var owner = new Owner();
        var view = owner.Copy.Live().Where(n => n > 0).ToView();
        int? count = null;
        owner.Delivered = _ => count = view.Count;

        Workers.Run(1, _ =>
        {
            owner.Rows.Add(1);
            owner.Raise("Done");
        });
        ui.Pump();

        Assert.Equal(1, count);
    });

    [Fact]
    public void A_handler_that_throws_loses_nothing() => FakeUi.Run(ui =>
    {
        var owner = new Owner { Delivered = name => _ = name == "A" ? throw new FormatException() : name };
        Workers.Run(1, _ => Array.ForEach(["A", "B"], owner.Raise));

        Assert.Throws<FormatException>(ui.Pump);
        ui.Pump();

        Assert.Equal(["A", "B"], owner.Log);
    });

    [Fact]
    public void Deliveries_go_on_while_a_handler_shows_a_modal_dialog() => FakeUi.Run(ui =>
    {
        var owner = new Owner();
        owner.Delivered = name =>
        {
            if (name == "Open")
            {
                ui.RunWorkers(1, _ => owner.Raise("Progress"));
                owner.Log.Add("closed");
            }
        };

        ui.RunWorkers(1, _ => owner.Raise("Open"));

        Assert.Equal(["Open", "Progress", "closed"], owner.Log);
    });

    [Fact]
    public void A_busy_worker_does_not_hold_the_ui_thread_in_one_post() => FakeUi.Run(ui =>
    {
        var owner = new Owner();
        owner.Delivered = _ => Workers.Run(1, _ => owner.Raise("Progress"));
        Workers.Run(1, _ => owner.Raise("Progress"));

        ui.PumpOne();

        Assert.Equal((1, 1), (owner.Log.Count, ui.PendingPosts));
    });

    [Fact]
    public void Without_a_context_delivery_is_immediate_until_a_thread_with_one_claims_it() => FakeUi.Run(ui =>
    {
        Owner? owner = null;
        Workers.Run(1, _ =>
        {
            SynchronizationContext.SetSynchronizationContext(new());
            owner = new();
            owner.Raise("Early");
        });

        owner.Dispatcher.Claim();
        Workers.Run(1, _ => owner.Rows.Add(1));
        Assert.Equal(["Early"], owner.Log);

        ui.Pump();
        Assert.Equal(["Early", "1 rows"], owner.Log);
    });

    /// <summary>Uses the dispatcher as generated code does.</summary>
    private sealed class Owner
    {
        private ReadOnlyObservableCollection<int>? _copy;

        public Owner() => ((INotifyCollectionChanged)Copy).CollectionChanged += (_, _) => Log.Add($"{Copy.Count} rows");

        public UiDispatcher Dispatcher { get; } = new();

        public ObservableCollection<int> Rows { get; } = [];

        public ReadOnlyObservableCollection<int> Copy => Dispatcher.Expose(ref _copy, Rows);

        public List<string> Log { get; } = [];

        public Action<string>? Delivered { get; set; }

        public void Raise(string name)
        {
            if (!Dispatcher.TryPost(Deliver, this, new(name)))
            {
                Deliver(this, new(name));
            }
        }

        public void RefreshCommand() => Dispatcher.TryPost(static log => ((List<string>)log).Add("command"), Log);

        private static void Deliver(object owner, PropertyChangedEventArgs e)
        {
            ((Owner)owner).Log.Add(e.PropertyName);
            ((Owner)owner).Delivered?.Invoke(e.PropertyName);
        }
    }
}
