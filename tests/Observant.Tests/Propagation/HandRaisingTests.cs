using CommunityToolkit.Mvvm.ComponentModel;
using Observant.Tests.Computed;

#pragma warning disable OBS0030 // These classes write past their setters on purpose.

namespace Observant.Tests.Propagation;

public partial class HandRaisingTests
{
    [Fact]
    public void A_name_tells_what_reads_it_and_moves_its_paths()
    {
        var card = new Card();
        var address = new Address();

        Assert.Equal("Address City Shout", Raised.By(card, () =>
        {
            card.Write(address, "");
            card.Raise(nameof(Card.Address));
        }));
        Assert.Equal("City Shout", Raised.By(card, () => card.Raise(nameof(Card.City))));
        Assert.Equal("City Shout", Raised.By(card, () => address.City = "Oslo"));
    }

    [Theory]
    [InlineData("")]
    [InlineData(null)]
    [InlineData("Search")]
    public void Views_are_up_to_date_before_the_event(string? name)
    {
        var card = new Card();
        List<string> shown = [.. card.Shown];
        card.PropertyChanged += (_, _) => shown = [.. card.Shown];

        card.Write(card.Address, "b");
        card.Raise(name);

        Assert.Equal(["b"], shown);
    }

    [Fact]
    public void The_empty_name_follows_every_link_again_and_refreshes_commands()
    {
        var card = new Card();
        card.PropertyChanged += (_, _) => { };
        card.Write(new Address(), "");
        card.Probe.Next = new Probe();

        card.Raise("");

        Assert.Equal(1, card.Find.Refreshes);
        Raised.Exactly("City Shout Level", card, () => (card.Address.City, card.Probe.Next.Level) = ("Oslo", 1));
    }

    [Fact]
    public void A_derived_class_tells_its_own_readers_and_its_bases()
    {
        var card = new StampedCard();

        Assert.Equal("Stamp Label", Raised.By(card, () => card.RaiseHere(nameof(StampedCard.Stamp))));
        Raised.Exactly("City Shout Label", card, () => card.RaiseHere(nameof(Card.City)));
    }

    [Fact]
    public void The_empty_name_through_a_foreign_base_follows_paths_again()
    {
        var parcel = new Parcel();
        parcel.Load(new Address());

        Raised.Exactly("City", parcel, () => parcel.To.City = "Oslo");
    }

    private partial class Card
    {
        [Notify] private Address _address = new();
        [Notify, NotifyCanExecute(nameof(Find))] private string _search = "";

        public ObservableList<string> All { get; } = ["a", "b"];

        public Probe Probe { get; } = new();

        public CountingCommand Find { get; } = new();

        public string City => Address.City;

        public string Shout => City + "!";

        public int Level => Probe.Next?.Level ?? 0;

        [LiveView] private LiveQuery<string> ShownQuery => All.Live().Where(text => text.Contains(Search));

        public void Write(Address address, string search) => (_address, _search) = (address, search);

        public void Raise(string name) => OnPropertyChanged(name);
    }

    private sealed partial class StampedCard : Card
    {
        [Notify] private int _stamp;

        public string Label => $"{Stamp} {Shout}";

        public void RaiseHere(string name) => OnPropertyChanged(name);
    }

    private sealed partial class Parcel : ObservableObject
    {
        [Notify] private Address _to = new();

        public string City => To.City;

        public void Load(Address to)
        {
            _to = to;
            OnPropertyChanged(string.Empty);
        }
    }
}
