using System.ComponentModel;

namespace Observant.Tests.Live;

/// <summary>A query that throws costs neither the views after it their update, nor a computed property its event.</summary>
public sealed partial class ThrowingGeneratedViewTests
{
    private readonly Views _views = new();
    private readonly List<string> _raised = [];

    public ThrowingGeneratedViewTests()
    {
        Assert.Equal([3, 3, 3], [_views.Before.Count, _views.Fragile.Count, _views.After.Count]);
        _views.PropertyChanged += (_, e) => _raised.Add(e.PropertyName);
    }

    [Fact]
    public void After_a_set() => AllButTheThrowerFollow(() => _views.Own = 1);

    [Fact]
    public void After_a_change_in_the_base() => AllButTheThrowerFollow(() => _views.Inherited = 1);

    [Fact]
    public void After_a_change_in_a_child() => AllButTheThrowerFollow(() => _views.Child.Rank = 1);

    [Fact]
    public void After_a_reject()
    {
        Assert.Throws<FormatException>(() => _views.Own = 1);
        _views.AcceptChanges();
        _views.Own = 0;
        _raised.Clear();

        AllButTheThrowerFollow(_views.RejectChanges);
    }

    private void AllButTheThrowerFollow(Action change)
    {
        Assert.Throws<FormatException>(change);

        Assert.Equal([2, 3], _views.Before);
        Assert.Equal([2, 3], _views.After);
        Assert.Single(_raised, nameof(Views.Floor));
    }

    private class Base : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        public int Inherited { get; set { field = value; OnPropertyChanged(nameof(Inherited)); } }

        protected virtual void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
    }

    [TrackChanges]
    private sealed partial class Views : Base
    {
        private readonly ObservableList<int> _numbers = [1, 2, 3];

        public partial int Own { get; set; }

        public Card Child { get; } = new(0);

        public int Floor => Own + Inherited + Child.Rank;

        [LiveView] private LiveQuery<int> BeforeQuery => _numbers.Live().Where(number => number > Floor);

        [LiveView] private LiveQuery<int> FragileQuery => Floor == 0 ? _numbers.Live() : throw new FormatException();

        [LiveView] private LiveQuery<int> AfterQuery => _numbers.Live().Where(number => number > Floor);
    }
}
