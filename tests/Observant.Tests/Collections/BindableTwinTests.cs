using System.Collections.ObjectModel;
using Observant.Testing;
using Observant.Tests.Threads;
using PlainLibrary;

namespace Observant.Tests.Collections;

public partial class BindableTwinTests
{
    private readonly BindableShelf _twin = new();

    private Shelf Plain => _twin;

    [Fact]
    public void Virtual_properties_of_every_base_notify_however_they_are_set()
    {
        using var recorder = new NotificationRecorder(_twin);

        Plain.Tag = "oak";
        Plain.Tag = "oak";
        Plain.Load(5);
        Plain.Maker = "sealed";
        Plain.Plain = 1;

        Assert.Equal(["Tag", "Weight"], recorder.PropertyNames);
    }

    [Fact]
    public void The_base_keeps_the_value_and_hooks_and_computed_properties_follow()
    {
        using var recorder = new NotificationRecorder(_twin);

        Plain.Size = 99;

        Assert.Equal((10, 10), (_twin.Size, _twin.SizeInHook));
        Assert.Equal(["Size", "Free"], recorder.PropertyNames);
    }

#nullable enable
    [Fact]
    public void The_twin_takes_null_where_its_base_does()
    {
        _twin.Room = "attic";
        _twin.Room = null;

        Assert.Equal("hall", _twin.Room);
    }
#nullable restore

    [Fact]
    public void An_overridden_collection_starts_from_the_base_and_writes_through_before_it_raises()
    {
        var bound = new BoundCopy<string>(_twin.Labels);
        using var recorder = new NotificationRecorder(_twin);
        var seen = new List<int>();
        _twin.PropertyChanged += (_, _) => seen.Add(Plain.Labels.Count);

        Plain.Label("second");
        Plain.Unlabel("first");

        bound.ShouldBe("second");
        Assert.Equal(["second"], Plain.Labels);
        Assert.Equal(["Free", "Free"], recorder.PropertyNames);
        Assert.Equal([2, 1], seen);
    }

    [Fact]
    public void An_item_that_the_base_refuses_is_not_raised()
    {
        var bound = new BoundCopy<int>(Plain.Codes);

        Plain.Codes.Add(1);
        Plain.Codes.Add(2);

        bound.ShouldBe(1, 2);
        Assert.Equal(2, Plain.CodeCount);
    }

    [Fact]
    public void Every_kind_of_edit_reaches_a_list_that_was_assigned()
    {
        List<string> notes = ["a", "b"];
        using var recorder = new NotificationRecorder(_twin);
        Plain.Notes = notes;
        var observable = (ObservableCollection<string>)Plain.Notes;

        observable.Insert(0, "c");
        observable.Move(0, 2);
        observable[1] = "d";
        Assert.Equal(["a", "d", "c"], notes);

        observable.Clear();
        Assert.Empty(notes);
        Assert.Equal(["Notes"], recorder.PropertyNames);
    }

    [Fact]
    public void A_dispatching_twin_gives_the_ui_its_own_copy() => FakeUi.Run(ui =>
    {
        var twin = new DispatchingShelf();
        var bound = new BoundCopy<string>(twin.Labels);

        ui.RunWorkers(1, _ => twin.Label("second"));

        bound.ShouldBe("first", "second");
    });

    [Fact]
    public void A_collection_that_the_base_replaces_is_followed_on_the_next_read()
    {
        var crate = new BindableCrate { Required = [1], Initialized = [2] };
        Assert.Empty(crate.SeenOwn);

        crate.Renew();
        crate.Own.Add(4);

        Assert.Equal([1, 2], crate.Required.Concat(crate.Initialized));
        Assert.Equal([3, 4], crate.SeenOwn);
        Assert.Equal(2, crate.OwnCount);
    }

    [Fact]
    public void A_base_that_wraps_its_collection_on_each_read_has_one_observable_collection()
    {
        var crate = new BindableCrate { Required = [] };
        var bound = new BoundCopy<int>(crate.Wrapped);

        crate.Wrapped.Add(1);

        bound.ShouldBe(1);
    }

    [Fact]
    public void A_null_collection_is_exposed_as_null()
    {
        var crate = new BindableCrate { Required = [] };
        Assert.Null(crate.SeenOptional);

        crate.Optional = [1];

        Assert.Equal([1], crate.SeenOptional);
    }

    private class Crate
    {
        private readonly List<int> _wrapped = [];
        private List<int> _own = [];

        public Crate() => Initialized.Add(0);

        public virtual required IList<int> Required { get; init; }

        public virtual IList<int> Initialized { get; init; } = [];

        public virtual IList<int>? Optional { get; set; }

        public virtual IList<int> Own => _own;

        public virtual IList<int> Wrapped => new Collection<int>(_wrapped);

        public int OwnCount => _own.Count;

        public void Renew() => _own = [3];
    }

    [OverrideCollection(nameof(Required)), OverrideCollection(nameof(Initialized)), OverrideCollection(nameof(Wrapped))]
    [OverrideCollection(nameof(Optional), ExposeAs = "SeenOptional"), OverrideCollection(nameof(Own), ExposeAs = "SeenOwn")]
    private sealed partial class BindableCrate : Crate;

    [NotifyOverrides]
    [OverrideCollection("LabelsCollection", ExposeAs = "Labels")]
    [OverrideCollection(nameof(Codes))]
    [OverrideCollection(nameof(Notes))]
    private sealed partial class BindableShelf : Shelf
    {
        public int SizeInHook;

        public int Free => Size - Labels.Count;

        partial void OnSizeChanged(int value) => SizeInHook = value;
    }

    [Dispatch, OverrideCollection("LabelsCollection", ExposeAs = "Labels")]
    private sealed partial class DispatchingShelf : Shelf;
}
