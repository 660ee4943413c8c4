using Observant.Generators.Tests.Harness;
using static Observant.Generators.Tests.Harness.Scripts;

namespace Observant.Generators.Tests.Computed;

/// <summary>Reads of properties that another assembly, the MVVM Toolkit or ReactiveUI raises.</summary>
public class OtherCodeTests
{
    private const string Toolkit = "using CommunityToolkit.Mvvm.ComponentModel; using CommunityToolkit.Mvvm.Input;\n";

    [Fact]
    public void A_base_and_a_child_from_another_assembly_are_followed()
    {
        var library = new UserProject("""
            public partial class Address { [Notify] private string _city = ""; }
            [TrackChanges] public partial class Entity
            {
                public partial int Id { get; set; }
                public partial Address Home { get; set; } = new();
                public string Key => $"#{Id}";
            }
            """) { Name = "Library" }.Build().ToLibrary();

        Assert.Equal("Id Key Title IsChanged | Place |", Script(new("""
            public partial class Model : Entity
            {
                public Model(int unused) { }
                public Model() : this(0) { }
                public string Title => Key + "!";
                public string Place => Home.City;
                public IEnumerable<Action> Steps() => [() => Id = 1, () => Home.City = "Oslo", () => Home.City = "Oslo"];
            }
            """) { Libraries = [library] }));
    }

    [Fact]
    public void Toolkit_properties_are_followed_here_in_a_base_in_a_child_and_in_items() =>
        Assert.Equal("Zoom Scale ByField | Size Scale | Total | Total | Main Caption | Caption | Named Twice Again", Script(new(Toolkit + """
            public partial class Item : ObservableObject { [ObservableProperty] private int _price; }
            public partial class Screen : ObservableObject { [ObservableProperty] public partial int Size { get; set; } }
            [Notify] public partial class Model : Screen
            {
                [ObservableProperty] private int _zoom;
                [ObservableProperty] private Item _main = new();
                [ObservableProperty, NotifyPropertyChangedFor(nameof(Twice))] private int _named;
                public ObservableCollection<Item> Items { get; } = new();
                public int Scale => Zoom * Size;
                public int ByField => _zoom;
                public int Total => Items.Sum(item => item.Price);
                public int Caption => Main.Price;
                public int Twice => Named * 2;
                public int Again => Twice;
                public IEnumerable<Action> Steps() =>
                    [() => Zoom = 1, () => Size = 1, () => Items.Add(new()), () => Items[0].Price = 1, () => Main = new(), () => Main.Price = 1, () => Named = 1];
            }
            """) { WithToolkit = true }));

    [Fact]
    public void A_generated_async_command_is_a_child_like_any_other() =>
        Assert.Contains("Busy", Script(new(Toolkit + """
            [Notify] public partial class Model : ObservableObject
            {
                public bool Busy => LoadCommand.IsRunning;
                [RelayCommand] private System.Threading.Tasks.Task LoadAsync() => new System.Threading.Tasks.TaskCompletionSource().Task;
                public IEnumerable<Action> Steps() => [() => LoadCommand.Execute(null)];
            }
            """) { WithToolkit = true }));

    [Fact]
    public void A_ReactiveUI_property_is_followed() =>
        Assert.Equal("Sum First | Second Sum", Script(new("""
            using ReactiveUI;
            public partial class Model : ReactiveObject
            {
                private int _first;
                [Notify] private int _second;
                public int First { get => _first; set => this.RaiseAndSetIfChanged(ref _first, value); }
                public int Sum => First + Second;
                public IEnumerable<Action> Steps() => [() => First = 1, () => Second = 1];
            }
            """) { WithReactiveUI = true }));

    [Fact]
    public void Each_constructor_must_initialize_where_nothing_else_can_attach() => new UserProject(Toolkit + """
        public partial class Child { [Notify] private int _level; }
        public partial class Model : ObservableObject
        {
            [Notify] private Child _child;
            public {|OBS0017:Model|}(Child child) => _child = child;
            public Model() : this(new Child()) { }
            public Model(int level) { _child = new() { Level = level }; Start(); }
            public int Level => Child.Level;
            private void Start() => InitializeObservant();
        }
        [Notify] public partial class {|OBS0017:Primary|}(Child child) : ObservableObject { public int Level => child.Level; }
        """) { WithToolkit = true }.Build();

    [Fact]
    public void A_read_that_may_never_notify_does_not_force_a_call() => new UserProject(Toolkit + """
        [Notify] public partial class Model(IReadOnlyList<int> sizes) : ObservableObject { public int {|OBS0019:Count|} => sizes.Count; }
        """) { WithToolkit = true }.Build();

    [Theory]
    [InlineData("child.Measure()")]
    [InlineData("new Box { Item = child }.Item.Level")]
    [InlineData("s_read(child)")]
    [InlineData("Template()")]
    [InlineData("new[] { child }.Order(Comparer<Child>.Create((x, y) => x.Level)).Count()")]
    public void A_read_in_code_that_the_getter_only_leads_to_does_not_force_a_call(string getter) =>
        Assert.Single(new UserProject(Toolkit + $$"""
            public partial class Child { [Notify] private int _level; public int Measure() => Level; }
            public class Box { public Child Item = new(); }
            public abstract class Base : ObservableObject { protected int Template() => Step(); protected abstract int Step(); }
            [Notify] public sealed partial class Model(Child child) : Base
            {
                private static readonly Func<Child, int> s_read = each => each.Level;
                public int Value => {{getter}} + (s_read is null ? 0 : 1);
                protected override int Step() => child.Level;
            }
            """) { WithToolkit = true }.Build().Diagnostics, diagnostic => diagnostic.Id == "OBS0019");

    [Fact]
    public void A_chain_of_two_thousand_properties_and_a_sum_of_as_many_build_and_raise()
    {
        // With a raise method of its own, the class gets no switch over 2,000 names, which takes the compiler seconds to bind.
        var indexes = Enumerable.Range(1, 2000).ToList();
        string raised = Script(new($$"""
            public partial class Model : INotifyPropertyChanged
            {
                public event PropertyChangedEventHandler? PropertyChanged;
                private void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
                [Notify] private int _k0;
                public int Sum => {{string.Join(" + ", indexes.Select(index => $"K{index}"))}};
                {{string.Join("\n", indexes.AsEnumerable().Reverse().Select(index => $"public int K{index} => K{index - 1};"))}}
                public IEnumerable<Action> Steps() => [() => K0 = 1];
            }
            """));

        Assert.Equal($"K0 {string.Join(" ", indexes.Select(index => $"K{index}"))} Sum", raised);
    }
}
