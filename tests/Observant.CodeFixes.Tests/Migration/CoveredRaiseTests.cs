using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class CoveredRaiseTests
{
    private const string Id = "OBS1002";
    private const string Usings = "using CommunityToolkit.Mvvm.ComponentModel;\n";

    [Fact]
    public async Task Raises_names_hooks_and_helpers_that_inference_covers_are_deleted()
    {
        var project = await TestSolution.Create(Usings + """

            partial class Model : ObservableObject
            {
                [ObservableProperty]
                [NotifyPropertyChangedFor(nameof(Volume))]
                [NotifyPropertyChangedFor(nameof(Area), nameof(Stamp))]
                private int _width;

                [ObservableProperty, NotifyPropertyChangedFor(nameof(Area))] private int _height;
                [ObservableProperty] private int _depth;
                [ObservableProperty] private string _unit;

                public int Area => Width * Height;
                public int Volume => Area * Depth;
                public string Caption => Depth + Unit;
                public int Stamp => 0;

                partial void OnDepthChanged(int value)
                {
                    OnPropertyChanged(nameof(Volume));
                    OnPropertyChanged("Caption"); // Shows the depth.
                    System.Console.WriteLine(value);
                }

                // Keeps the caption fresh.
                partial void OnUnitChanged(string value) => Relabel();

                private void Relabel() => OnPropertyChanged(nameof(Caption));
            }
            """).FixAllAsync(Id);
        Assert.Equal(Usings + """
            using Observant;

            partial class Model : ObservableObject
            {
                [Notify]
                [AlsoNotify(nameof(Stamp))]
                private int _width;

                [Notify] private int _height;
                [Notify] private int _depth;
                [Notify] private string _unit;

                public int Area => Width * Height;
                public int Volume => Area * Depth;
                public string Caption => Depth + Unit;
                public int Stamp => 0;

                partial void OnDepthChanged(int value)
                {
                    System.Console.WriteLine(value);
                }
            }
            """, await project.TextAsync());
    }

    [Fact]
    public async Task Each_set_raises_what_it_did_once_and_a_forgotten_name_too()
    {
        var (text, before, after) = await Behaviour.ChangedByAsync(Id, TestSolution.Create(Usings + """
            partial class Model : ObservableObject
            {
                private int _bonus;
                [ObservableProperty] private int _goals;
                [ObservableProperty] private int _misses;
                public int Score => Goals - Misses + _bonus;
                internal long[] Marks => [Goals];
                public void Reward() { _bonus++; OnPropertyChanged(nameof(Score)); }
                partial void OnGoalsChanged(int value) { OnPropertyChanged(nameof(Score)); OnPropertyChanged("Marks"); }
            }
            """));
        Assert.Equal(["Goals: Goals Marks Score", "Misses: Misses"], Behaviour.RaisedBySet(before));
        Assert.Equal(["Goals: Goals Marks Score", "Misses: Misses Score"], Behaviour.RaisedBySet(after));
        Assert.DoesNotMatch("DoNotNotify|OnGoalsChanged", text);
        Assert.Contains("_bonus++; OnPropertyChanged(nameof(Score));", text);
    }

    [Theory]
    [InlineData("int Limit => Size", "OnPropertyChanged(nameof(Limit)); Pick();")]
    [InlineData("long[] Limit => [Size]", "OnPropertyChanged(nameof(Limit)); Console.Write(\"\");")]
    [InlineData("int[] Limit => [Size]", "OnPropertyChanged(nameof(Limit));")]
    [InlineData("int Limit => Size", "if (value > 100) return; OnPropertyChanged(nameof(Limit));")]
    [InlineData("int Limit => Size", "if (value < 100) OnPropertyChanged(nameof(Limit));")]
    public async Task A_raise_whose_moment_or_condition_could_matter_stays(string getter, string hook)
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + $$"""
            partial class Model : ObservableObject
            {
                [ObservableProperty] private int _size;
                [ObservableProperty] private int _picked;
                internal {{getter}};
                partial void OnSizeChanged(int value) { {{hook}} }
                private void Pick() => Picked = Size + 1;
            }
            """));
        Assert.Contains("[DoNotNotify] // Raised by hand in OnSizeChanged.", text);
    }

    [Theory]
    [InlineData("void Listen() => PropertyChanging += delegate { };")]
    [InlineData("#if OTHER\nint _other;\n#endif")]
    public async Task A_name_stays_where_its_PropertyChanging_is_heard_or_another_target_may_need_it(string member)
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + $$"""
            partial class Model : ObservableObject
            {
                [ObservableProperty, NotifyPropertyChangedFor(nameof(Twice))] private int _size;
                public int Twice => Size * 2;
            {{member}}
            }
            """));
        Assert.Contains("AlsoNotify(nameof(Twice))", text);
    }
}
