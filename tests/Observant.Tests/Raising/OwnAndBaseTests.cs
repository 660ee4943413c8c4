using System.ComponentModel;
using Observant.Tests.Properties;
using PlainLibrary;

namespace Observant.Tests.Raising;

public partial class OwnAndBaseTests
{
    [Fact]
    public void The_generated_methods_raise_by_hand_and_every_raise_passes_the_virtual_one()
    {
        var logged = new Logged();

        Assert.Equal("Size Refresh Given", Events.Of(logged, () =>
        {
            logged.Size = 1;
            logged.Refresh();
        }));
        Assert.Equal(["Size", "Refresh", "Given"], logged.Log);
    }

    [Fact]
    public void The_classs_own_method_is_used_by_its_setters_and_its_derived_classes()
    {
        var child = new OwnChild();

        Assert.Equal("SIZE MORE REFRESH", Events.Of(child, () =>
        {
            (child.Size, child.More) = (1, 2);
            child.Refresh();
        }));
    }

    [Fact]
    public void A_foreign_bases_virtual_method_is_used_for_both_events()
    {
        var page = new Page();

        Assert.Equal("?Title Title Length", Events.Of(page, () => page.Title = "a"));
        page.IsNotifying = false;
        Assert.Equal("?Title", Events.Of(page, () => page.Title = "b"));
    }

    [Fact]
    public void A_class_raises_PropertyChanging_only_if_it_or_a_base_asks()
    {
        var asking = new Asking();

        Assert.IsNotAssignableFrom<INotifyPropertyChanging>(new Logged());
        Assert.Equal("?More More ?Most Most", Events.Of(asking, () => (asking.More, asking.Most) = (1, 2)));
    }

    private partial class Bare
    {
        [Notify] private int _size;

        public void Refresh()
        {
            OnPropertyChanged();
            OnPropertyChanged(new PropertyChangedEventArgs("Given"));
        }
    }

    private sealed class Logged : Bare
    {
        public List<string> Log { get; } = [];

        protected override void OnPropertyChanged(PropertyChangedEventArgs e)
        {
            Log.Add(e.PropertyName);
            base.OnPropertyChanged(e);
        }
    }

    private partial class Own
    {
        [Notify] private int _size;

        public event PropertyChangedEventHandler PropertyChanged;

        public void Refresh() => OnPropertyChanged();

        protected void RaisePropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name.ToUpperInvariant()));
    }

    private sealed partial class OwnChild : Own
    {
        [Notify] private int _more;
    }

    private sealed partial class Page : Screen
    {
        [Notify] private string _title = "";

        public int Length => Title.Length;
    }

    private partial class Middle : Bare, INotifyPropertyChanging
    {
        [Notify] private int _more;
    }

    private sealed partial class Asking : Middle
    {
        [Notify] private int _most;
    }
}
