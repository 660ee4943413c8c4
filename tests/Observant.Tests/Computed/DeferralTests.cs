using System.ComponentModel;

namespace Observant.Tests.Computed;

public sealed partial class DeferralTests
{
    [Fact]
    public void Each_name_is_raised_once_in_first_raised_order_when_the_outermost_scope_ends()
    {
        var box = new Box();
        var outer = box.DeferNotifications();
        Raised.Exactly("", box, () =>
        {
            using (box.DeferNotifications())
            {
                (box.Height, box.Width, box.Height) = (1, 2, 3);
            }

            box.To.City = "Oslo";
        });
        Assert.Equal((6, 2), (box.Area, box.HookCalls));
        Assert.Equal("Height Area Width City", Raised.By(box, outer.Dispose));
    }

    [Fact]
    public void Disposing_a_scope_twice_ends_no_other_scope()
    {
        var box = new Box();
        using var outer = box.DeferNotifications();
        var inner = box.DeferNotifications();
        Raised.Exactly("", box, () => { inner.Dispose(); inner.Dispose(); box.Width = 1; });
    }

    [Fact]
    public void A_handler_that_throws_loses_no_other_name()
    {
        var box = new Box();
        var heard = new List<string>();
        box.PropertyChanged += (_, e) => { heard.Add(e.PropertyName); throw new InvalidOperationException(); };
        var scope = box.DeferNotifications();
        box.Width = 1;
        Assert.Throws<InvalidOperationException>(scope.Dispose);
        Assert.Equal(["Width", "Area"], heard);
    }

    [Fact]
    public void A_derived_class_and_tracking_are_deferred_too()
    {
        var crate = new Crate();
        var scope = crate.DeferNotifications();
        Raised.Exactly("", crate, () => { crate.Width = 1; crate.Depth = 2; crate.Height = 3; });
        Assert.Equal("Width Area Volume Depth IsChanged Height", Raised.By(crate, scope.Dispose));
    }

    [Fact]
    public void A_foreign_base_with_a_virtual_raise_method_is_deferred_too()
    {
        var page = new Page();
        var scope = page.DeferNotifications();
        Raised.Exactly("", page, () => { page.Title = "a"; page.Busy = true; page.Busy = false; });
        Assert.Equal("Title Status Busy", Raised.By(page, scope.Dispose));
    }

    [Fact]
    public void Generated_setters_are_deferred_where_the_raise_method_cannot_be_overridden()
    {
        var leaf = new Leaf();
        var scope = leaf.DeferNotifications();
        Raised.Exactly("", leaf, () => { leaf.Size = 1; leaf.Colour = "green"; leaf.Size = 2; });
        Assert.Equal("Size Colour", Raised.By(leaf, scope.Dispose));
    }

    [Notify, Deferrable]
    private partial class Box
    {
        public int HookCalls;
        public partial int Width { get; set; }
        public partial int Height { get; set; }
        public partial Address To { get; set; } = new();
        public int Area => Width * Height;
        public string City => To.City;
        partial void OnHeightChanged() => HookCalls++;
    }

    [TrackChanges]
    private sealed partial class Crate : Box
    {
        public partial int Depth { get; set; }
        public int Volume => Area * Depth;
    }

    private class Screen : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;
        public bool Busy { get; set { field = value; RaisePropertyChanged(nameof(Busy)); } }
        protected virtual void RaisePropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
    }

    [Deferrable]
    private sealed partial class Page : Screen
    {
        [Notify] private string _title;
        public string Status => $"{Title} {Busy}";
    }

    private class Closed : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;
        protected void NotifyPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
    }

    [Deferrable]
    private partial class Branch : Closed
    {
        [Notify] private int _size;
    }

    private sealed partial class Leaf : Branch
    {
        [Notify] private string _colour;
    }
}
