using System.ComponentModel;
using Observant.Tests.Collections;

namespace Observant.Tests.Properties;

public partial class RecordTests
{
    [Fact]
    public void Subscribers_stay_out_of_equality_hashing_and_printing()
    {
        var (watched, other) = (new Point { X = 1, Y = 2 }, new Point { X = 1, Y = 2 });

        Events.Of(watched, () => { });

        Assert.Equal((other, other.GetHashCode(), other.ToString()), (watched, watched.GetHashCode(), watched.ToString()));
        Assert.NotEqual(other, watched with { X = 5 });
        Assert.NotEqual(other, watched with { Y = 5 });
    }

    [Fact]
    public void Neither_a_copy_nor_an_equal_record_reaches_the_subscribers()
    {
        var point = new Spot { X = 1 };

        Assert.Equal("", Events.Of(point, () => ((point with { X = 2 }).Z, new Spot { X = 1 }.Y) = (3, 4)));
    }

    [Fact]
    public void Subscribers_stay_though_the_hash_code_changes()
    {
        var spot = new Spot();

        Assert.Equal("?X X Sum ?Y Y Sum ?Z Z", Events.Of(spot, () => (spot.X, spot.Y, spot.Z) = (1, 2, 3)));
    }

    [Fact]
    public void A_removed_handler_hears_no_more()
    {
        var point = new Point();
        int heard = 0;
        void Hear(object sender, PropertyChangedEventArgs e) => heard += e.PropertyName == "X" ? 1 : 0;
        point.PropertyChanged += Hear;

        point.X = 1;
        point.PropertyChanged -= Hear;
        point.X = 2;

        Assert.Equal(1, heard);
    }

    [Fact]
    public void A_handler_that_holds_the_record_does_not_keep_it_alive() => Assert.True(Memory.IsCollected(() =>
    {
        var point = new Point();
        point.PropertyChanged += (_, _) => GC.KeepAlive(point);
        return point;
    }));

    private partial record Point : INotifyPropertyChanging
    {
        [Notify] private int _y;

        [Notify] public partial int X { get; set; }

        public int Sum => X + Y;
    }

    private sealed partial record Spot : Point
    {
        [Notify] public partial int Z { get; set; }
    }
}
