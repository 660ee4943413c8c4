using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant.Tests.Tracking;

public partial class HookTests
{
    [Fact]
    public void State_is_up_to_date_in_a_changed_hook()
    {
        var dial = new Dial { Level = 20 };

        Assert.Equal(["changing", "changed True"], dial.Log);
    }

    [Fact]
    public void State_is_up_to_date_in_a_collection_hook()
    {
        var dial = new Dial();

        dial.Mark(1);

        Assert.Equal(["marks True"], dial.Log);
    }

    [Fact]
    public void State_is_up_to_date_in_a_collection_hook_that_is_attached_on_first_access()
    {
        var tally = new Tally(1) { Level = 1 };
        tally.AcceptChanges();

        tally.Marks.Add(1);

        Assert.True(tally.WasChangedInHook);
    }

    [Fact]
    public void Reject_raises_the_names_of_AlsoNotify_before_and_after()
    {
        var gauge = new Gauge { Level = 1 };
        var changing = new List<string>();
        gauge.PropertyChanging += (_, e) => changing.Add(e.PropertyName);

        Assert.Equal("Level Caption IsChanged", gauge.Raises(gauge.RejectChanges));
        Assert.Equal(["Level", "Caption"], changing);
    }

    [Fact]
    public void Reject_runs_no_coercion_and_no_hook_but_its_own_which_comes_last()
    {
        var dial = new Dial { Level = 20 };
        dial.Mark(1);
        dial.Log.Clear();
        dial.PropertyChanging += (_, e) => dial.Log.Add($"{e.PropertyName} from {dial.Level}");
        dial.PropertyChanged += (_, e) => dial.Log.Add(e.PropertyName);

        dial.RejectChanges();

        Assert.Equal(["Level from 20", "Level", "IsChanged", "rejected"], dial.Log);
        Assert.Equal(0, dial.Level);
        Assert.False(dial.IsChanged);
    }

    [Fact]
    public void The_rejected_hook_runs_on_a_child_too()
    {
        var panel = new Panel { Dial = { Level = 20 } };

        panel.RejectChanges();

        Assert.Single(panel.Dial.Log, "rejected");
    }

    [Fact]
    public void An_accept_from_a_changing_hook_does_not_lose_the_change()
    {
        var dial = new Dial { Level = 20 };
        dial.Changing = dial.AcceptChanges;

        dial.Level = 30;

        Assert.Equal(["Level: 20 -> 30"], dial.GetChanges().Select(change => change.ToString()));
    }

    [Fact]
    public void A_changing_hook_that_throws_leaves_no_change()
    {
        var dial = new Dial { Changing = () => throw new InvalidOperationException() };

        Assert.Throws<InvalidOperationException>(() => dial.Level = 20);

        Assert.False(dial.IsChanged);
    }

    [TrackChanges]
    private sealed partial class Dial : INotifyPropertyChanging
    {
        public readonly List<string> Log = [];
        public Action Changing;

        [ExposeReadOnly, TrackDeep] private readonly ObservableCollection<int> _marks = [];

        public partial int Level { get; set; }

        public void Mark(int value) => _marks.Add(value);

        private partial int CoerceLevel(int value) => Math.Max(value, 10);

        partial void OnLevelChanging(int value)
        {
            Log.Add("changing");
            Changing?.Invoke();
        }

        partial void OnLevelChanged() => Log.Add($"changed {IsChanged}");

        partial void OnMarksCollectionChanged(NotifyCollectionChangedEventArgs e) => Log.Add($"marks {IsChanged}");

        partial void OnChangesRejected() => Log.Add("rejected");
    }

    [TrackChanges]
    private sealed partial class Tally(int id)
    {
        public bool WasChangedInHook;

        public int Id => id;

        public partial int Level { get; set; }

        [TrackDeep] public partial ObservableCollection<int> Marks { get; } = [];

        partial void OnMarksCollectionChanged(NotifyCollectionChangedEventArgs e) => WasChangedInHook = IsChanged;
    }

    [TrackChanges]
    private sealed partial class Gauge : INotifyPropertyChanging
    {
        [AlsoNotify(nameof(Caption))] public partial int Level { get; set; }

        public string Caption => "gauge";
    }

    [TrackChanges]
    private sealed partial class Panel
    {
        [TrackDeep] public partial Dial Dial { get; } = new();
    }
}
