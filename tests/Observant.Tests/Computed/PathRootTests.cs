using System.Collections.ObjectModel;

namespace Observant.Tests.Computed;

public sealed partial class PathRootTests
{
    [Fact]
    public void A_child_that_is_held_as_a_plain_interface_is_followed_if_the_instance_notifies()
    {
        var tag = new Tag();
        var labelled = new Labelled { Label = tag };
        Raised.Exactly("Text", labelled, () => tag.Text = "a");
        Raised.Exactly("Size", labelled, () => tag.Size = 2);
        Raised.Exactly("Label Text Size", labelled, () => { labelled.Label = new PlainTag(); labelled.Label.Size = 3; tag.Text = "b"; });
    }

    [Fact]
    public void Values_from_constructors_and_fixed_members_are_followed()
    {
        Address given = new(), primary = new();
        var model = new Fixed(given);
        Raised.Exactly("FromField FromGetOnly FromPlainHolder", model, () => given.City = "Oslo");
        Raised.Exactly("FromLazy", model, () => model.Lazy.City = "Oslo");
        Raised.Exactly("City", new Primary(primary), () => primary.City = "Oslo");
        Raised.Exactly("City", new Initialized { To = primary }, () => primary.City = "Rome");
    }

    [Fact]
    public void Subscribing_does_not_ask_a_task_for_its_result()
    {
        var probe = new Probe();
        Raised.Exactly("", new Awaiting(Task.FromResult(probe)), () => probe.Level = 1);
    }

    [Fact]
    public void A_hand_written_root_is_followed_when_it_is_raised()
    {
        var model = new HandWrittenRoot();
        var old = model.To;
        Raised.Exactly("To City City", model, () => { model.To = new Address(); old.City = "Rome"; model.To.City = "Oslo"; });
    }

    [Fact]
    public void ComputedFrom_takes_paths_and_item_properties()
    {
        var model = new Declared();
        var line = new Line();
        Raised.Exactly("Place Sum Sum", model, () => { model.Customer.Address.City = "Oslo"; model.Lines.Add(line); line.Price = 1; line.Note = "a"; });
    }

    private sealed record Holder(Address Address);

    [Notify]
    private sealed partial class Fixed
    {
        private readonly Address _field;
        private readonly Holder _holder;
        private Address _lazy;

        public Fixed(Address address) => (_field, GetOnly, _holder) = (address, address, new Holder(address));

        public Address GetOnly { get; }
        public Address Lazy => _lazy ??= new Address();
        public string FromField => _field.City;
        public string FromGetOnly => GetOnly.City;
        public string FromPlainHolder => _holder.Address.City;
        public string FromLazy => Lazy.City;
    }

    private interface ILabel
    {
        string Text { get; }
        int Size { get; set; }
    }

    private sealed class PlainTag : ILabel
    {
        public string Text => "";
        public int Size { get; set; }
    }

    [Notify]
    private sealed partial class Tag : ILabel
    {
        public partial string Text { get; set; }
        public partial int Size { get; set; }
    }

    [Notify]
    private sealed partial class Labelled
    {
        public partial ILabel Label { get; set; }
        public string Text => Label.Text;
        public int Size => Label.Size;
    }

    [Notify]
    private sealed partial class Awaiting(Task<Probe> task)
    {
        public int Level => task.IsCompleted ? task.Result.Level : 0;
    }

    [Notify]
    private sealed partial class Primary(Address address)
    {
        public string City => address.City;
    }

    [Notify]
    private sealed partial class Initialized
    {
        public required partial Address To { get; init; }
        public string City => To.City;
    }

    [Notify]
    private sealed partial class HandWrittenRoot
    {
        private Address _to = new();
        public Address To { get => _to; set { _to = value; OnPropertyChanged(); } }
        public string City => _to.City;
    }

    private sealed partial class Declared
    {
        [Notify] private Customer _customer = new();
        public ObservableCollection<Line> Lines { get; } = [];
        [ComputedFrom(nameof(Customer) + ".Address.City")] public string Place => "";
        [ComputedFrom("Lines.Price")] public int Sum => 0;
    }
}
