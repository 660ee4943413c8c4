using System.ComponentModel;

namespace Observant.Tests.Computed;

public sealed partial class BaseClassTests
{
    [Fact]
    public void A_generated_base_raises_the_readers_in_a_derived_class()
    {
        var model = new Derived(1);
        Assert.Equal("Name Greeting", Raised.By(model, () => model.Name = "Ada"));
        Raised.Exactly("Title Greeting", model, () => model.Title = "Dr");
    }

    [Fact]
    public void A_path_may_start_at_a_base_property()
    {
        var model = new Derived(1);
        var old = model.Home;
        Raised.Exactly("City Home City City", model, () => { old.City = "Oslo"; model.Home = new Address(); old.City = "Rome"; model.Home.City = "Bern"; });
    }

    [Fact]
    public void The_empty_name_raises_every_reader_of_the_base_once()
    {
        var model = new Derived(1);
        Assert.Equal(" Greeting City", Raised.By(model, model.RaiseAll));
    }

    [Fact]
    public void A_command_or_a_view_hears_a_path_of_the_base_although_nobody_subscribes()
    {
        var commanding = new Commanding();
        commanding.Home.City = "Oslo";
        Assert.Equal(1, commanding.Send.Refreshes);

        var viewing = new Viewing(["Oslo", "Rome"]);
        var view = viewing.Near;
        viewing.Home.City = "Rome";
        Assert.Equal(["Rome"], view);
    }

    [Fact]
    public void A_base_hears_the_override_of_a_property_that_it_reads()
    {
        var model = new Circle();
        Raised.Exactly("Radius Area Summary", model, () => model.Radius = 1);
    }

    [Fact]
    public void A_foreign_base_is_heard_even_where_it_goes_past_its_raise_method()
    {
        var model = new OverForeign();
        Raised.Exactly("Busy Status", model, () => model.Busy = true);
        Raised.Exactly("Status", model, model.RaiseAll);
    }

    [Fact]
    public void A_constructor_needs_no_call_where_the_raise_method_can_be_overridden_and_the_getter_guards_the_child()
    {
        var model = new OverForeignWithConstructor(true);
        Raised.Exactly("Busy Status", model, () => model.Busy = false);
        Raised.Exactly("City", model, () => model.To.City = "Oslo");
    }

    [Fact]
    public void InitializeObservant_follows_what_the_constructor_stored()
    {
        var address = new Address();
        var model = new Initializing(address);
        Raised.Exactly("City Busy City", model, () => { address.City = "Oslo"; model.Busy = true; });
    }

    private partial class Person
    {
        [Notify] private string _name = "";
        [Notify] private Address _home = new();
        public void RaiseAll() => OnPropertyChanged("");
    }

    private sealed partial class Derived(int rank) : Person
    {
        [Notify] private string _title = "";
        public string Greeting => $"{rank} {Title} {Name}";
        public string City => Home.City;
    }

    private partial class Resident
    {
        [Notify] private Address _home = new();
        public string City => Home.City;
    }

    private sealed partial class Commanding : Resident
    {
        public CountingCommand Send { get; } = new();
        [NotifyCanExecute(nameof(Send))] public bool CanSend => City != "";
    }

    private sealed partial class Viewing(ObservableList<string> cities) : Resident
    {
        [LiveView] private LiveQuery<string> NearQuery => cities.Live().Where(city => city == City);
    }

    [Notify]
    private abstract partial class Shape
    {
        public abstract int Area { get; }
        public string Summary => $"{Area}";
    }

    private sealed partial class Circle : Shape
    {
        [Notify] private int _radius;
        public override int Area => 3 * Radius * Radius;
    }

    private class Foreign : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;
        public bool Busy { get; set { field = value; OnPropertyChanged(nameof(Busy)); } }
        public void RaiseAll() => PropertyChanged?.Invoke(this, new(null));
        protected virtual void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
    }

    [Notify]
    private sealed partial class OverForeign : Foreign
    {
        public string Status => Busy ? "busy" : "idle";
    }

    private sealed partial class OverForeignWithConstructor : Foreign
    {
        [Notify] private Address _to = new();
        public OverForeignWithConstructor(bool busy) => Busy = busy;
        public string Status => Busy ? "busy" : "idle";
        public string City => To.City;
    }

    private sealed partial class Initializing : Foreign
    {
        [Notify] private Address _to;

        public Initializing(Address to)
        {
            _to = to;
            InitializeObservant();
        }

        public string City => Busy ? "" : To.City;
    }
}
