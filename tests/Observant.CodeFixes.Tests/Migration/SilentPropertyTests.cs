using System.Text.RegularExpressions;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class SilentPropertyTests
{
    private const string Id = "OBS1002";

    private const string Prelude = """
        using System.Threading.Tasks;
        using CommunityToolkit.Mvvm.ComponentModel;
        public partial class Child : ObservableObject { [ObservableProperty] private int _size; }

        """;

    [Theory]
    [InlineData("if (e.PropertyName != nameof(IsDirty)) IsDirty = true;")]
    [InlineData("if (e.PropertyName is nameof(IsDirty) or \"Other\") return; IsDirty = true;")]
    [InlineData("var name = e.PropertyName; if (Log.Count < 500 && name is not \"IsDirty\") { lock (Log) { IsDirty = true; } }")]
    [InlineData("switch (e.PropertyName) { case nameof(IsDirty): break; default: IsDirty = true; break; }")]
    public async Task A_class_that_acts_on_any_name_gets_no_new_one(string reaction)
    {
        string[] listeners =
        [
            $"protected override void OnPropertyChanged(PropertyChangedEventArgs e) {{ base.OnPropertyChanged(e); {reaction} }}",
            $"public Model() => PropertyChanged += (_, e) => {{ {reaction} }};",
            $"public Model() => this.PropertyChanged += Heard; void Heard(object? sender, PropertyChangedEventArgs e) {{ {reaction} }}",
        ];
        foreach (string listener in listeners)
        {
            Assert.Equal(["Caption"], Silenced(await Behaviour.KeptByAsync(Id, TestSolution.Create(Editor(listener)))));
        }
    }

    [Theory]
    [InlineData("if (e.PropertyName == nameof(Name)) IsDirty = true;")]
    [InlineData("if (e.PropertyName != nameof(Name)) return; IsDirty = true;")]
    [InlineData("if (e.PropertyName is not (\"Name\" or \"Other\")) { return; } IsDirty = true;")]
    [InlineData("switch (e.PropertyName) { case nameof(Name): IsDirty = true; break; }")]
    [InlineData("var name = e.PropertyName; Log.Add(name + \" heard\");")]
    public async Task A_class_that_picks_its_names_gets_new_ones(string reaction)
    {
        var project = await TestSolution.Create(Editor(
            $"protected override void OnPropertyChanged(PropertyChangedEventArgs e) {{ base.OnPropertyChanged(e); {reaction} }}"))
            .FixAllAsync(Id);
        Assert.DoesNotContain("ObservableProperty", await project.TextAsync());
        Assert.Empty(Silenced(await project.TextAsync()));
    }

    [Fact]
    public async Task A_getter_that_makes_or_awaits_its_value_is_not_called_early()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Prelude + """
            public interface IStore { Child Stored { get; } Child Kept { get; } }
            public class Store(List<string> log) : IStore
            {
                public Child Stored { get { log.Add("loaded"); return Kept; } }
                public Child Kept { get; } = new();
            }
            public partial class Model : ObservableObject
            {
                public List<string> Log = [];
                private readonly Lazy<Child> _lazy;
                private readonly Task<Child> _task = Task.FromResult(new Child());
                private readonly Store _store;
                private readonly IStore _any;
                [ObservableProperty] private int _count;
                public Model()
                {
                    _lazy = new(() => { Log.Add("made"); return new(); });
                    _any = _store = new(Log);
                }
                internal int Made => _lazy.Value.Size;
                internal int Twice => Made * 2;
                internal int Awaited => _task.IsCompleted ? _task.Result.Size : 0;
                internal int Loaded => _store.Stored.Size;
                internal int Abstract => _any.Stored.Size;
                internal int Plain => _store.Kept.Size + _any.Kept.Size;
                internal bool IsLoading => LoadCommand.IsRunning;
                [CommunityToolkit.Mvvm.Input.RelayCommand] private Task LoadAsync() => _task;
            }
            """));

        // Loaded is followed through what its getter reads, so that getter is never called.
        Assert.Equal(["Made", "Twice", "Abstract"], Silenced(text));
    }

    [Theory]
    [InlineData("(_, e) => OnPropertyChanged(e.PropertyName)")]
    [InlineData("(_, e) => OnPropertyChanged(e)")]
    public async Task A_name_that_is_forwarded_from_a_child_is_not_raised_twice(string handler)
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Prelude + $$"""
            public partial class Model : ObservableObject
            {
                private readonly Child _child = new();
                [ObservableProperty] private int _count;
                public Model() => _child.PropertyChanged += {{handler}};
                public int Size => _child.Size;
                public void Run() => _child.Size++;
            }
            """));
        Assert.Equal(["Size"], Silenced(text));
    }

    [Theory]
    [InlineData("[ObservableProperty] public partial int Size { get; set; } = count;")]
    [InlineData("[ObservableProperty] int _size; public Func<int> Peek { get; } = () => count; public int Next() => count++;")]
    public async Task A_primary_constructor_that_cannot_be_rewritten_exactly_stays(string members)
    {
        var project = await TestSolution.Create(Prelude + $$"""
            partial class Model(ObservableCollection<int> items, int count) : ObservableObject
            {
                public ObservableCollection<int> Items { get; } = items;
                public int Total => Items.Sum();
                public int Twice => Size * 2;
                {{members}}
            }
            """).FixAllAsync(Id);
        await project.AssertCleanAsync();
        string text = await project.TextAsync();
        Assert.Contains("class Model(ObservableCollection<int> items, int count)", text);
        Assert.DoesNotContain("ObservableProperty", text);
        Assert.Equal(["Total"], Silenced(text));
    }

    [Theory]
    [InlineData("List<string>", "_source.Names", true)]
    [InlineData("IEnumerable<int>", "Enumerable.Range(0, Count)", true)]
    [InlineData("System.Collections.Immutable.ImmutableArray<int>?", "[Count]", true)]
    [InlineData("Child", "_source.Current", true)]
    [InlineData("object", "Count", true)]
    [InlineData("string", "_source.Names[0]", false)]
    [InlineData("int?", "_source.Current.Size", false)]
    [InlineData("Uri", "new(\"x:\" + Count)", false)]
    public async Task A_value_that_a_control_may_hold_stays_silent(string type, string getter, bool isHeld)
    {
        var (text, before, after) = await Behaviour.ChangedByAsync(Id, TestSolution.Create(Prelude + $$"""
            public partial class Source : ObservableObject
            {
                [ObservableProperty] private List<string> _names = ["a"];
                [ObservableProperty] private Child _current = new();
            }
            public partial class Model : ObservableObject
            {
                private readonly Source _source;
                [ObservableProperty] private int _count;
                public Model() => _source = new();
                internal {{type}} Shown => {{getter}};
                public void Run() => (_source.Names, _source.Current) = (["b"], new());
            }
            """));
        Assert.Equal(isHeld ? ["Shown"] : [], Silenced(text));
        Assert.Equal(isHeld, before.SequenceEqual(after));
        Assert.False(isHeld && text.Contains("InitializeObservant"));
    }

    [Fact]
    public async Task A_list_that_was_raised_for_some_changes_is_raised_for_no_more()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Prelude + """
            public partial class Model : ObservableObject
            {
                [ObservableProperty, NotifyPropertyChangedFor(nameof(Pages))] private int _first;
                [ObservableProperty] private int _last;
                [ObservableProperty] private int _step;
                internal long[] Pages => [First, Last, Step];
                partial void OnLastChanged(int value) => OnPropertyChanged(nameof(Pages));
            }
            """));
        Assert.Equal(["Pages"], Silenced(text));
    }

    [Fact]
    public async Task Items_of_a_list_that_does_not_notify_cost_no_call_in_the_constructor()
    {
        var project = await TestSolution.Create(Prelude + """
            public partial class Model : ObservableObject
            {
                private readonly HashSet<Child> _children = [];
                [ObservableProperty] private int _extra;
                public Model(int extra) => Extra = extra;
                public int Total => Extra + _children.Sum(child => child.Size);
            }
            """).FixAllAsync(Id);
        await project.AssertCleanAsync();
        Assert.DoesNotMatch("InitializeObservant|DoNotNotify|ObservableProperty", await project.TextAsync());
        Assert.Contains(await project.DiagnosticsAsync(), diagnostic => diagnostic.Id == "OBS0019");
    }

    private static string Editor(string listener) => Prelude + $$"""
        public partial class Model : ObservableObject
        {
            public List<string> Log = [];
            [ObservableProperty] private bool _isDirty;
            [ObservableProperty] private string _name = "";
            public string Caption => IsDirty ? Name + "*" : Name;
            public void Run() { IsDirty = false; Log.Add($"Dirty: {IsDirty}"); }
            {{listener}}
        }
        """;

    private static string[] Silenced(string text) =>
        [.. Regex.Matches(text, @"\[DoNotNotify\] // \w.+\.\n\s+\w+ \S+ (\w+)").Select(match => match.Groups[1].Value)];
}
