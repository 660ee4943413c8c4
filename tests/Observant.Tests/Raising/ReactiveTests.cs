using System.ComponentModel;
using Observant.Tests.Properties;
using ReactiveUI;

namespace Observant.Tests.Raising;

public partial class ReactiveTests
{
    [Fact]
    public void A_reactive_object_raises_both_events_and_honours_suppression()
    {
        var model = new Model();

        Assert.Equal("?Size Size Twice", Events.Of(model, () => model.Size = 1));
        using (model.SuppressChangeNotifications())
        {
            Assert.Equal("", Events.Of(model, () => model.Size = 2));
        }
    }

    [Fact]
    public void WhenAnyValue_sees_a_property_and_its_dependent()
    {
        var (model, seen) = (new Model(), new Collector<int>());
        using var sizes = model.WhenAnyValue(each => each.Size).Subscribe(seen);
        using var doubles = model.WhenAnyValue(each => each.Twice).Subscribe(seen);

        model.Size = 3;

        Assert.Equal([0, 0, 3, 6], seen);
    }

    [Fact]
    public void A_class_that_implements_the_interface_itself_raises_each_event_once()
    {
        var (own, seen) = (new Own(), new Collector<int>());
        using var sizes = own.WhenAnyValue(each => each.Size).Subscribe(seen);

        Assert.Equal("?Size Size", Events.Of(own, () => own.Size = 3));
        Assert.Equal([0, 3], seen);
    }

    internal sealed partial class Model : ReactiveObject
    {
        [Notify] public partial int Size { get; set; }

        public int Twice => Size * 2;
    }

    internal sealed partial class Own : IReactiveObject
    {
        // Only one of the events is handed to ReactiveUI, so that both ways are tried.
        public Own() => this.SubscribePropertyChangedEvents();

        public event PropertyChangedEventHandler PropertyChanged;

        public event PropertyChangingEventHandler PropertyChanging;

        [Notify] public partial int Size { get; set; }

        public void RaisePropertyChanged(PropertyChangedEventArgs args) => PropertyChanged?.Invoke(this, args);

        public void RaisePropertyChanging(PropertyChangingEventArgs args) => PropertyChanging?.Invoke(this, args);
    }

    private sealed class Collector<T> : List<T>, IObserver<T>
    {
        public void OnNext(T value) => Add(value);

        public void OnError(Exception error) => throw error;

        public void OnCompleted()
        {
        }
    }
}
