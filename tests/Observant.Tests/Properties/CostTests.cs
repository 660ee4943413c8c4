using System.ComponentModel;
using Observant.Tests.Collections;

namespace Observant.Tests.Properties;

public partial class CostTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_set_allocates_nothing(bool isObserved)
    {
        var (rich, record, box) = (new Rich(), new Point(), new Box<DayOfWeek?>());
        if (isObserved)
        {
            rich.PropertyChanging += (_, _) => { };
            Array.ForEach<INotifyPropertyChanged>([rich, record, box], source => source.PropertyChanged += (_, _) => { });
        }

        Assert.Equal(0, Memory.Allocated(() =>
        {
            int next = rich.Count + 1;
            (rich.Count, rich.Ratio, rich.Maybe, rich.Pair, rich.Time) = (next, next, next, (next, ""), new DateTime(next));
            (rich.Text, rich.Compared, record.X, box.Value) = (next % 2 == 0 ? "a" : "b", next, next, (DayOfWeek)next);
        }));
    }

    [Fact]
    public void A_class_is_as_large_as_a_hand_written_one()
    {
        object kept = null;

        Assert.Equal(Memory.Allocated(() => kept = new HandWritten()), Memory.Allocated(() => kept = new Generated()));
        GC.KeepAlive(kept);
    }

    [Fact]
    public void Every_raise_of_a_name_passes_the_same_event_args()
    {
        HashSet<PropertyChangedEventArgs> args = [];
        foreach (var box in new Box<int>[] { new(), new() })
        {
            box.PropertyChanged += (_, e) => args.Add(e);
            (box.Value, box.Value) = (1, 2);
        }

        Assert.Single(args);
    }

    private sealed partial class Rich : INotifyPropertyChanging
    {
        [Notify, AlsoNotify(nameof(Text))] private int _count;
        [Notify] private double _ratio;
        [Notify] private decimal? _maybe;
        [Notify] private (int, string) _pair;
        [Notify] private DateTime _time;
        [Notify(Comparer = typeof(EqualityComparer<int>))] private int _compared;

        [Notify] public partial string Text { get; set; }

        public double Product => Count * Ratio;

        private partial int CoerceCount(int value) => Math.Abs(value);

        partial void OnRatioChanged(double oldValue, double newValue) => Assert.True(newValue > oldValue);
    }

    private sealed partial record Point
    {
        [Notify] public partial int X { get; set; }
    }

    private sealed partial class Box<T>
    {
        [Notify] private T _value;
    }

    private sealed partial class Generated
    {
        [Notify] private long _count;

        [Notify] public partial string Text { get; set; }

        public long Length => Count + Text.Length;

        partial void OnCountChanged() => Text = "";
    }

    private sealed class HandWritten : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;

        public long Count { get; set { field = value; PropertyChanged?.Invoke(this, new(nameof(Count))); } }

        public string Text { get; set { field = value; PropertyChanged?.Invoke(this, new(nameof(Text))); } }
    }
}
