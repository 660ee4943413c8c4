using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Moq;

namespace Observant.Tests.Loading;

public partial class GeneratedMemberTests
{
    [Fact]
    public void A_declared_IsChanged_has_its_attributes_and_is_read_like_the_generated_one()
    {
        var garden = new Garden();
        var (own, owners) = (LoadScopeTests.Record(garden.Plant), LoadScopeTests.Record(garden));

        garden.Plant.Name = "fern";

        Assert.Equal(["IsChanged", "Mark", "Name"], own.Order());
        Assert.Equal(["CanSave"], owners);
        Assert.False(TypeDescriptor.GetProperties(garden.Plant)["IsChanged"].IsBrowsable);
        Assert.Equal("""{"Name":"fern"}""", JsonSerializer.Serialize(garden.Plant));
        Assert.Equal("Name: fern", new YamlDotNet.Serialization.Serializer().Serialize(garden.Plant).Trim());
    }

    [Fact]
    public void A_declared_IsChanged_can_be_let_into_a_serializer() =>
        Assert.Equal("""{"dirty":false}""", JsonSerializer.Serialize(new Flagged()));

    [Fact]
    public void A_view_has_the_attributes_that_its_query_aims_at_it_and_is_not_mapped()
    {
        var attributes =
            typeof(ViewSpecimen).GetProperty("Heavy").GetCustomAttributes().Select(attribute => attribute.GetType().Name);

        Assert.Equal(["JsonIgnoreAttribute", "NotMappedAttribute", "YamlIgnoreAttribute"], attributes.Order());
        Assert.False(TypeDescriptor.GetProperties(typeof(Garden))["Beds"].IsBrowsable);
    }

    [Fact]
    public void A_copy_can_drop_its_subscribers_and_still_follows_its_children()
    {
        var garden = new Garden();
        var heard = LoadScopeTests.Record(garden);
        var copy = garden.Copy();
        copy.Plant = new Plant();
        var copyHeard = LoadScopeTests.Record(copy);

        copy.Plant.Name = "fern";

        Assert.Empty(heard);
        Assert.Equal(["CanSave"], copyHeard);
    }

    [Fact]
    public void The_values_of_a_deep_dictionary_are_children_under_their_keys()
    {
        var (stock, nails) = (new Stock(), new Part());
        stock.Bins.Put("nails", nails);
        stock.AcceptChanges();

        nails.Weight = 4;
        Assert.Equal("Bins[nails].Weight: 0 -> 4", Assert.Single(stock.GetChanges()).ToString());
        Assert.Equal("nails", Assert.Single(stock.GetBinsChanges().Modified).Key);
        stock.Bins.Put("nails", new Part());
        Assert.Equal("Bins", Assert.Single(stock.GetChanges()).Path);
        stock.RejectChanges();

        Assert.Equal((nails, 0, false), (stock.Bins["nails"], nails.Weight, stock.IsChanged));
    }

    [Fact]
    public void A_proxy_is_constructed_without_a_virtual_read_and_a_written_subclass_with_one()
    {
        var proxy = new Mock<Crate> { CallBase = true };

        var crate = proxy.Object;

        Assert.Empty(proxy.Invocations);
        crate.Parts.Add(new Part());
        Assert.True(crate.IsChanged);
        Assert.NotEqual(0, new CountingCrate().Reads);
    }

    [TrackChanges]
    public partial class Crate
    {
        [TrackDeep] public virtual partial ObservableList<Part> Parts { get; set; } = [];
    }

    private sealed class CountingCrate : Crate
    {
        [Untracked] public int Reads { get; private set; }

        [Untracked]
        public override ObservableList<Part> Parts
        {
            get
            {
                Reads++;
                return base.Parts;
            }
        }
    }

    [TrackChanges]
    private sealed partial class Plant
    {
        public partial string Name { get; set; } = "";

        [Browsable(false)] public partial bool IsChanged { get; }

        internal string Mark => IsChanged ? "*" : "";
    }

    [TrackChanges]
    private sealed partial class Flagged
    {
        [JsonPropertyName("dirty")] public partial bool IsChanged { get; }
    }

    [TrackChanges]
    private sealed partial class Stock
    {
        [TrackDeep] public partial Map<string, Part> Bins { get; } = [];
    }

    [Notify]
    private sealed partial class Garden
    {
        private readonly ObservableList<int> _beds = [];

        public partial Plant Plant { get; set; } = new();

        public bool CanSave => Plant.IsChanged;

        [LiveView]
        [property: Browsable(false)]
        private LiveQuery<int> BedsQuery => _beds.Live();

        public Garden Copy()
        {
            var copy = (Garden)MemberwiseClone();
            copy.PropertyChanged = null;
            return copy;
        }
    }
}
