using static Observant.Generators.Tests.Harness.Scripts;

namespace Observant.Generators.Tests.Inference;

public class OverrideTests
{
    private const string Bases = """
        [Notify] public partial class Line { public partial int Price { get; set; } public partial int Discount { get; set; } }
        [Notify] public abstract partial class Form
        {
            public partial bool IsBusy { get; set; }
            public ObservableList<Line> Lines { get; } = [new()];
            public bool CanSave => !IsBusy && IsValid();
            public int Total => Lines.Sum(PriceOf);
            protected virtual bool IsValid() => true;
            protected virtual int PriceOf(Line line) => line.Price;
        }
        [Notify] public partial class Board
        {
            private readonly ObservableList<Line> _lines = [new() { Price = 1 }, new() { Price = 5 }];
            [LiveView] private LiveQuery<Line> ShownQuery => _lines.Live().Where(Keep);
            protected virtual bool Keep(Line line) => true;
        }
        [Notify] public partial class Parcel : INotifyPropertyChanged
        {
            public event PropertyChangedEventHandler? PropertyChanged;
            public virtual partial int Weight { get; set; }
            public int Shipping => Weight * 2;
            protected void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
        }
        """;

    private static readonly Lazy<Library> Library = new(() => new UserProject(Bases) { Name = "Library" }.Build().ToLibrary());

    [Theory, InlineData(false), InlineData(true)]
    public void A_base_follows_what_an_override_reads_and_is_raised_once(bool inLibrary) =>
        Assert.Equal("Name CanSave | IsBusy CanSave | CanSave | Total | Total", Script(Project(inLibrary, """
            [Notify] public partial class Model : Form
            {
                public partial string Name { get; set; } = "";
                public Line Extra { get; } = new();
                protected override bool IsValid() => base.IsValid() && Name != "" && !IsBusy && Extra.Price > 0;
                protected override int PriceOf(Line line) => line.Discount;
                public IEnumerable<Action> Steps() =>
                    [() => Name = "a", () => IsBusy = true, () => Extra.Price = 1, () => Lines[0].Discount = 1, () => Lines[0].Price = 1];
            }
            """)));

    [Theory, InlineData(false), InlineData(true)]
    public void Word_passes_through_every_level_and_a_cycle_ends(bool inLibrary) =>
        Assert.Equal("Size Hint CanSave", Script(Project(inLibrary, """
            [Notify] public abstract partial class Middle : Form { public string Hint => Explain(); protected abstract string Explain(); }
            [Notify] public partial class Model : Middle
            {
                public partial int Size { get; set; }
                protected override string Explain() => $"{Size}";
                protected override bool IsValid() => Size > 0 || (Size < 0 && CanSave);
                public IEnumerable<Action> Steps() => [() => Size = 1];
            }
            """)).Replace("CanSave Hint", "Hint CanSave"));

    [Theory, InlineData(false), InlineData(true)]
    public void A_view_follows_an_overridden_filter_without_a_subscriber(bool inLibrary)
    {
        using var program = Project(inLibrary, """
            [Notify] public partial class Model : Board
            {
                public partial int Least { get; set; }
                public Line Limit { get; } = new() { Price = 9 };
                protected override bool Keep(Line line) => line.Price >= Least && line.Price <= Limit.Price;
            }
            """).Build().Load();
        var model = program.Create("Model");
        Assert.Equal(2, model.Shown.Count);

        model.Least = 2;
        Assert.Equal(1, model.Shown.Count);
        model.Limit.Price = 3;
        Assert.Equal(0, model.Shown.Count);
    }

    [Theory]
    [InlineData(false, "public override partial int Weight { get; set; }")]
    [InlineData(true, "public override partial int Weight { get; set; }")]
    [InlineData(true, "public override int Weight { get => base.Weight; set => base.Weight = value; }")]
    public void An_overridden_property_is_followed_where_the_base_has_its_own_raise_method(bool inLibrary, string weight) =>
        Assert.Equal("Weight Shipping", Script(Project(inLibrary, $$"""
            [Notify] public partial class Model : Parcel { {{weight}} public IEnumerable<Action> Steps() => [() => Weight = 1]; }
            """)));

    [Theory, InlineData(false), InlineData(true)]
    public void An_override_that_cannot_be_followed_is_reported(bool inLibrary) => Project(inLibrary, """
        [Notify] public partial class Loose : Form { public int Plain { get; set; } protected override bool IsValid() => {|OBS0019:Plain|} > 0; }
        public class Unmarked : Form { public int Plain { get; set; } protected override bool {|OBS0019:IsValid|}() => Plain > 0; }
        public class Constant : Form { protected override bool IsValid() => !IsBusy; }
        """).Build();

    [Fact]
    public void A_getter_that_a_class_without_an_attribute_overrides_is_reported() => new UserProject("""
        [Notify] partial class Shape { public partial int Side { get; set; } public partial int Depth { get; set; } public virtual int Area => Side; }
        class Cube : Shape { public override int {|OBS0019:Area|} => Side * Depth; }
        class Square : Shape { public override int Area => Side * Side; }
        """).Build();

    [Fact]
    public void An_override_forces_no_call_on_a_constructor() => Project(inLibrary: false, """
        [Notify] public partial class Model(Line limit) : Board { protected override bool {|OBS0019:Keep|}(Line line) => line.Price < limit.Price; }
        """).Build();

    [Fact]
    public void A_collection_class_follows_its_own_items() =>
        Assert.Equal("Count Item[] Total | Total", string.Join(" | ", Script(Project(inLibrary: true, """
            [Notify] public partial class Model : ObservableCollection<Line>
            {
                public int Total => this.Sum(line => line.Price) + Count;
                public IEnumerable<Action> Steps() => [() => Add(new()), () => this[0].Price = 1];
            }
            """)).Split(" | ").Select(step => string.Join(" ", step.Split(' ').Order()))));

    private static UserProject Project(bool inLibrary, string source) =>
        inLibrary ? new(source) { Libraries = [Library.Value] } : new(source, Bases);
}
