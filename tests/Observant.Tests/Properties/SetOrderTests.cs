using System.ComponentModel;

namespace Observant.Tests.Properties;

public partial class SetOrderTests
{
    private readonly Dial _dial = new();

    public SetOrderTests()
    {
        _dial.PropertyChanging += (_, e) => _dial.Step($"Changing({e.PropertyName})");
        _dial.PropertyChanged += (_, e) => _dial.Step($"Changed({e.PropertyName})");
    }

    [Fact]
    public void A_set_runs_its_steps_in_order_and_stores_between_changing_and_changed()
    {
        _dial.Level = 50;

        Assert.Equal(
            [
                "Coerce(50) at 0", "OnChanging(10) at 0", "OnChanging(0, 10) at 0", "Changing(Level) at 0", "Changing(Label) at 0",
                "OnChanged() at 10", "OnChanged(10) at 10", "OnChanged(0, 10) at 10", "OnAny(Level, 0, 10) at 10",
                "Changed(Level) at 10", "Changed(Label) at 10", "Changed(Percent) at 10", "Changed(IsChanged) at 10",
            ],
            _dial.Log);
    }

    [Fact]
    public void A_value_that_is_equal_once_coerced_only_counts_as_assigned()
    {
        _dial.Level = -3;

        Assert.Equal(["Coerce(-3) at 0"], _dial.Log);
        Assert.True(_dial.WasAssigned("Level"));
        Assert.False(_dial.IsChanged);
    }

    [Theory]
    [InlineData("Coerce(5)", 0)]
    [InlineData("OnChanging(5)", 0)]
    [InlineData("Changing(Level)", 0)]
    [InlineData("OnChanged()", 5)]
    [InlineData("OnAny(Level, 0, 5)", 5)]
    [InlineData("Changed(Level)", 5)]
    public void A_step_that_throws_reaches_the_caller_and_leaves_the_state_consistent(string step, int level)
    {
        _dial.Once = (step, () => throw new InvalidOperationException());

        Assert.Throws<InvalidOperationException>(() => _dial.Level = 5);

        Assert.DoesNotContain("Changed(Percent) at 5", _dial.Log);
        Assert.Equal(level != 0, _dial.Log.Contains("Changed(IsChanged) at 5"));
        Assert.Equal((level, level != 0, level != 0), (_dial.Level, _dial.IsChanged, _dial.HasChanged("Level")));
        _dial.Level = 7;
        _dial.RejectChanges();
        Assert.Equal((0, false), (_dial.Level, _dial.IsChanged));
    }

    [Theory]
    [InlineData("Coerce(5)", 7, 5)]
    [InlineData("OnChanging(5)", 7, 5)]
    [InlineData("Changing(Level)", 7, 5)]
    [InlineData("OnChanged()", 7, 7)]
    [InlineData("OnChanged()", 0, 0)]
    [InlineData("Changed(Level)", 0, 0)]
    [InlineData("Changed(IsChanged)", 0, 0)]
    public void A_step_that_sets_again_leaves_subscribers_with_the_last_value(string step, int again, int level)
    {
        var seen = (Level: 0, Percent: 0, IsChanged: false);
        _dial.PropertyChanged += (_, e) => seen = e.PropertyName switch
        {
            "Level" => seen with { Level = _dial.Level },
            "Percent" => seen with { Percent = _dial.Percent },
            "IsChanged" => seen with { IsChanged = _dial.IsChanged },
            _ => seen,
        };
        _dial.Once = (step, () => _dial.Level = again);

        _dial.Level = 5;

        Assert.Equal((level, level * 10, level != 0), seen);
        Assert.Equal((level, 0), (_dial.Level, _dial.GetOriginalValue("Level")));
    }

    [TrackChanges]
    private sealed partial class Dial : INotifyPropertyChanging
    {
        [Notify, AlsoNotify(nameof(Label))] private int _level;

        public List<string> Log { get; } = [];

        [Untracked] public (string Step, Action Action) Once { get; set; }

        public int Percent => Level * 10;

        public string Label => "";

        public void Step(string step)
        {
            Log.Add($"{step} at {_level}");
            if (Once is var (awaited, action) && awaited == step)
            {
                Once = default;
                action();
            }
        }

        private partial int CoerceLevel(int value)
        {
            Step($"Coerce({value})");
            return Math.Clamp(value, 0, 10);
        }

        partial void OnLevelChanging(int value) => Step($"OnChanging({value})");

        partial void OnLevelChanging(int oldValue, int newValue) => Step($"OnChanging({oldValue}, {newValue})");

        partial void OnLevelChanged() => Step("OnChanged()");

        partial void OnLevelChanged(int value) => Step($"OnChanged({value})");

        partial void OnLevelChanged(int oldValue, int newValue) => Step($"OnChanged({oldValue}, {newValue})");

        partial void OnAnyPropertyChanged(string name, object oldValue, object newValue) => Step($"OnAny({name}, {oldValue}, {newValue})");
    }
}
