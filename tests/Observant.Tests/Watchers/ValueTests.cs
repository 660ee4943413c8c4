using CommunityToolkit.Mvvm.ComponentModel;
using Observant.Tests.Computed;

namespace Observant.Tests.Watchers;

/// <summary>Which changes run a watcher.</summary>
public partial class ValueTests
{
    [Fact]
    public void It_runs_after_the_events_once_for_a_change_that_reaches_several_properties_and_not_at_the_start()
    {
        var person = new Person(17);
        person.PropertyChanged += (_, e) => person.Log.Add(e.PropertyName);

        person.Age = 18;

        Assert.Equal(["Age", "any 18", "adult"], person.Log);
    }

    [Fact]
    public void A_computed_property_counts_only_when_its_value_changes()
    {
        var person = new Person(10);

        (person.Age, person.Age, person.Age, person.Age, person.Other) = (11, 30, 31, 5, 1);

        Assert.Equal(2, person.Log.Count(entry => entry == "adult"));
        Assert.Equal(4, person.Log.Count(entry => entry.StartsWith("any", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_path_is_watched_with_no_subscriber()
    {
        var basket = new Basket();

        basket.Lines.Add(new Line());
        basket.Lines[0].Price = 2;
        basket.Lines.Add(new Line { Price = 3 });

        Assert.Equal([2, 5], basket.Totals);
    }

    [Fact]
    public void A_bases_property_is_watched()
    {
        var badge = new Badge();

        (badge.Name, badge.Name, badge.Name) = ("Ada", "Bob", "Grace");

        Assert.Equal([5], badge.Lengths);
    }

    [Fact]
    public void A_reject_and_an_accept_run_it_once()
    {
        var note = new Note { Text = "a", Rank = 1 };
        note.Log.Clear();

        note.RejectChanges();
        note.Text = "b";
        note.AcceptChanges();

        Assert.Equal(["edit", "dirty False", "edit", "dirty True", "dirty False"], note.Log);
    }

    [Fact]
    public void A_getter_that_throws_while_the_object_is_built_has_no_value_yet()
    {
        var label = new Label { Size = 1 };
        Assert.Equal(0, label.Runs);

        label.Text = "a";

        Assert.Equal(1, label.Runs);
    }

    [Fact]
    public void One_that_settles_runs_again_and_one_that_never_does_throws_with_its_name()
    {
        var counter = new Counter { Limit = 5, Value = 1 };
        Assert.Equal(5, counter.Value);
        counter.Limit = int.MaxValue;

        Assert.Contains("'Climb'", Assert.Throws<InvalidOperationException>(() => counter.Value++).Message);
    }

    [Fact]
    public void A_copy_has_a_watcher_of_its_own()
    {
        var counter = new Counter { Limit = 3, Value = 1 };
        var copy = counter.Copy();

        (copy.Limit, copy.Value) = (9, 4);

        Assert.Equal((3, 9), (counter.Value, copy.Value));
    }

    private sealed partial class Person(int age)
    {
        [Notify] private int _age = age;
        [Notify] private int _other;

        public List<string> Log { get; } = [];

        private bool IsAdult => Age >= 18;

        [Watch(nameof(Age), nameof(IsAdult))]
        private void OnAgeChanged() => Log.Add($"any {Age + (Other * 0)}");

        [Watch(nameof(IsAdult))]
        private void Celebrate() => Log.Add("adult");
    }

    private sealed partial class Basket
    {
        public ObservableList<Line> Lines { get; } = [];

        public List<int> Totals { get; } = [];

        private int Total => Lines.Sum(line => line.Price);

        [Watch(nameof(Total))]
        private void Record() => Totals.Add(Total);
    }

    private class Named : ObservableObject
    {
        public string Name { get; set => SetProperty(ref field, value); } = "Eve";
    }

    private sealed partial class Badge : Named
    {
        public List<int> Lengths { get; } = [];

        public int Length => Name.Length;

        [Watch(nameof(Length))]
        private void Record() => Lengths.Add(Length);
    }

    [TrackChanges]
    private sealed partial class Note
    {
        public partial string Text { get; set; }

        public partial int Rank { get; set; }

        public List<string> Log { get; } = [];

        [Watch(nameof(Text), nameof(Rank))]
        private void Edited() => Log.Add("edit");

        [Watch(nameof(IsChanged))]
        private void Dirtied() => Log.Add($"dirty {IsChanged}");
    }

    [Notify]
    private sealed partial class Label
    {
        public partial string Text { get; set; }

        public partial int Size { get; set; }

        public int Runs { get; private set; }

        public int Width => Text.Length * Size;

        [Watch(nameof(Width))]
        private void Measure() => Runs++;
    }

    [Notify]
    private sealed partial class Counter
    {
        public partial int Limit { get; set; }

        public partial int Value { get; set; }

        public Counter Copy() => (Counter)MemberwiseClone();

        [Watch(nameof(Value))]
        private void Climb() => Value = Math.Min(Value + 1, Limit);
    }
}
