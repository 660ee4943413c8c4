namespace Observant.Tests.Computed;

public sealed partial class ChildPathTests
{
    private static readonly string Readers = Raised.NamesOf<Forms>("Reads");

    [Fact]
    public void Every_way_of_writing_a_path_is_followed_at_every_link()
    {
        var forms = new Forms();
        Raised.Exactly(Readers, forms, () => forms.Customer.Address.City = "Oslo");
        Raised.Exactly(Readers, forms, () => forms.Customer.Address = new Address());
        Raised.Exactly("Customer " + Readers, forms, () => forms.Customer = new Customer());
        Raised.Exactly(Readers, forms, () => forms.Customer.Address.City = "Rome");
    }

    [Fact]
    public void An_unrelated_change_raises_nothing()
    {
        var forms = new Forms();
        Raised.Exactly("", forms, () => { forms.Customer.Name = "Ada"; forms.Customer.Address.Zip = 1; });
    }

    [Fact]
    public void A_path_survives_null_links()
    {
        var parcel = new Parcel();
        Raised.Exactly("Customer ShipTo ShipTo ShipTo ShipTo", parcel, () =>
        {
            parcel.Customer = new Customer { Address = null };
            parcel.Customer.Address = new Address();
            parcel.Customer.Address.City = "Oslo";
            parcel.Customer.Address = null;
        });
    }

    [Fact]
    public void A_cast_follows_the_derived_type()
    {
        var abroad = new Abroad();
        var parcel = new Parcel { Billing = abroad };
        Raised.Exactly("Country", parcel, () => abroad.Country = "Norway");
    }

    [Fact]
    public void One_child_on_two_paths_raises_once_and_stays_followed_when_one_path_leaves()
    {
        var address = new Address();
        var parcel = new Parcel { Billing = address, Shipping = address };
        Raised.Exactly("SameCity Billing Country SameCity SameCity", parcel, () =>
        {
            address.City = "Oslo";
            parcel.Billing = new Address();
            address.City = "Rome";
        });
    }

    [Theory]
    [InlineData("")]
    [InlineData(null)]
    public void The_empty_name_raises_once_and_moves_the_links(string? name)
    {
        Probe first = new(), second = new();
        var gauge = new Gauge { Probe = first };
        Raised.Exactly("Level NextLevel NextLevel", gauge, () =>
        {
            first.Next = second;
            first.Raise(name);
            second.Level = 1;
        });
    }

    [Fact]
    public void A_replaced_link_is_let_go()
    {
        Probe next = new(), first = new() { Next = next };
        var gauge = new Gauge { Probe = first };
        Raised.Exactly("Probe Level NextLevel", gauge, () =>
        {
            Assert.Equal((1, 1), (first.Subscribers, next.Subscribers));
            gauge.Probe = null;
        });
        Assert.Equal((0, 0), (first.Subscribers, next.Subscribers));
    }

    [Fact]
    public void Nothing_is_subscribed_while_nobody_observes()
    {
        var probe = new Probe();
        var gauge = new Gauge { Probe = probe };
        Assert.Equal((0, 0), (gauge.Level, probe.Subscribers));
    }

    [Fact]
    public void The_new_child_is_followed_before_any_hook_runs()
    {
        var model = new Stamping();
        Raised.Exactly("Label To Label", model, () => model.To = new Address());
    }

    [Fact]
    public void A_command_is_refreshed_from_a_child_although_nobody_subscribes()
    {
        var model = new Guarding();
        model.To.City = "Oslo";
        Assert.Equal(1, model.Send.Refreshes);
    }

    [Fact]
    public void A_recursive_property_hears_a_whole_chain()
    {
        Node root = new(), middle = new() { Parent = root }, leaf = new() { Parent = middle };
        Raised.Exactly("Depth", leaf, () => root.Parent = new Node());
    }

    [Fact]
    public void Subscribing_to_the_end_of_a_very_long_chain_does_not_overflow_the_stack()
    {
        var last = Enumerable.Range(0, 50_000).Aggregate(new Node(), (parent, _) => new Node { Parent = parent });
        Raised.Exactly("Depth", last, () => last.Parent.Parent.Offset = 1);
    }

    [Fact]
    public void Objects_that_read_each_other_do_not_echo_for_ever()
    {
        Node first = new(), second = new() { Parent = first };
        first.Parent = second;
        Assert.Equal("Offset Depth Depth", Raised.By(first, () => first.Offset = 1));
    }

    [Fact]
    public void A_handler_that_edits_the_child_again_is_heard_each_time()
    {
        var gauge = new Gauge { Probe = new Probe() };
        var seen = new List<int>();
        gauge.PropertyChanged += (_, _) =>
        {
            seen.Add(gauge.Level);
            if (gauge.Level > 0)
            {
                gauge.Probe.Level--;
            }
        };
        gauge.Probe.Level = 3;
        Assert.Equal([3, 2, 1, 0], seen);
    }

    [Fact]
    public void A_handler_that_throws_costs_no_other_owner_its_event()
    {
        var probe = new Probe();
        Gauge first = new() { Probe = probe }, second = new() { Probe = probe };
        first.PropertyChanged += (_, _) => throw new InvalidOperationException();
        Raised.Exactly("Level", second, () => Assert.Throws<InvalidOperationException>(() => probe.Level = 1));
        GC.KeepAlive(first);
    }

    private sealed partial class Forms
    {
        [Notify] private Customer _customer = new();

        public string ReadsPlain => Customer.Address.City;
        public string ReadsField => _customer.Address.City;
        public string ReadsConditional => Customer?.Address?.City ?? "";
        public int ReadsThenLength => Customer!.Address!.City.Length;
        public string ReadsLocal { get { var address = Customer.Address; return address.City; } }
        public string ReadsAssignedLater { get { Address address; address = Customer.Address; return address.City; } }
        public string ReadsCast => ((Address)(object)Customer.Address).City;
        public string ReadsAs => (Customer.Address as Abroad)?.City;
        public string ReadsDeclarationPattern => Customer.Address is Abroad abroad ? abroad.City : "";
        public bool ReadsPropertyPattern => Customer is { Address: { City: "Oslo" } };
        public bool ReadsExtendedPattern => Customer is { Address.City.Length: > 0 };
        public string ReadsDesignation => Customer is { Address: { } address } ? address.City : "";
        public bool ReadsNegatedPattern => Customer.Address is not (null or { City: "" });
        public int ReadsSwitchExpression => Customer.Address switch { { City: "" } => 0, _ => 1 };
        public int ReadsSwitchStatement { get { switch (Customer.Address) { case Abroad abroad when abroad.City == "": return 0; default: return 1; } } }
        public bool ReadsTuplePattern => (Customer.Address, 1) is ({ City: "" }, 1);
        public string ReadsDeconstruction { get { var (address, _) = (Customer.Address, 1); return address.City; } }
        public string ReadsCoalesced => (Customer.Address ?? new Address()).City;
        public string ReadsTernary => (Customer is null ? null : Customer.Address)?.City;
        public string ReadsOwnGetter => Home.City;
        public string ReadsOwnMethod => FindHome().City;
        public string ReadsArgument => CityOf(Customer.Address);
        public string ReadsTwoArguments => Describe(Customer);
        public string ReadsArray => new[] { Customer.Address }.Select(address => address.City).First();

        private Address Home => Customer.Address;

        private static string CityOf(Address address) => address.City;
        private static string Describe(Customer customer) => CityOf(customer.Address);
        private Address FindHome() => Home;
    }

    [Notify]
    private sealed partial class Parcel
    {
        public partial Customer Customer { get; set; }
        public partial Address Billing { get; set; }
        public partial Address Shipping { get; set; }
        public string ShipTo => Customer?.Address?.City;
        public string Country => (Billing as Abroad)?.Country;
        public bool SameCity => Billing?.City == Shipping?.City;
    }

    private sealed partial class Gauge
    {
        [Notify] private Probe _probe;
        public int Level => Probe?.Level ?? 0;
        public int NextLevel => Probe?.Next?.Level ?? 0;
    }

    private sealed partial class Stamping
    {
        [Notify] private Address _to;
        public string Label => To?.City;
        partial void OnToChanged(Address value) => value.City = "stamped";
    }

    private sealed partial class Guarding
    {
        [Notify] private Address _to = new();
        public CountingCommand Send { get; } = new();
        [NotifyCanExecute(nameof(Send))] public bool CanSend => To.City != "";
    }

    [Notify]
    private sealed partial class Node
    {
        public partial Node Parent { get; set; }
        public partial int Offset { get; set; }
        public int Depth => Offset + (Parent?.Depth + 1 ?? 0);
    }
}
