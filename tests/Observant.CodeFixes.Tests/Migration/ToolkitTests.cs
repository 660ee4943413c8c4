using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class ToolkitTests
{
    private const string Id = "OBS1002";
    private const string Usings = "using CommunityToolkit.Mvvm.ComponentModel;\nusing CommunityToolkit.Mvvm.Input;\n";

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public Task Attributes_are_replaced_and_everything_else_is_kept(string newLine) => new RuleTest(Id, """
        // Header.

        using System.ComponentModel.DataAnnotations;
        using CommunityToolkit.Mvvm.ComponentModel;
        using CommunityToolkit.Mvvm.Input;

        namespace App;

        partial class Model : ObservableObject
        {
            #region State
            /// <summary>The name.</summary>
            [ObservableProperty, Display(Name = "N"), NotifyPropertyChangedFor(nameof(Label), nameof(Width))] // Why.
            [NotifyCanExecuteChangedFor(nameof(SaveCommand))]
            [property: System.Text.Json.Serialization.JsonIgnore]
            private string [|_name|] = "";
            #endregion

            [CommunityToolkit.Mvvm.ComponentModel.ObservablePropertyAttribute] int [|width|], [|m_height|] = 2;
            [ObservableProperty] public partial int [|Depth|] { get; private set; } = 3;

            public string Label => Name;

            [RelayCommand] private void Save() { }
            partial void OnNameChanged(string oldValue, string newValue) { }
        }
        """.ReplaceLineEndings(newLine), """
        // Header.

        using System.ComponentModel.DataAnnotations;
        using CommunityToolkit.Mvvm.ComponentModel;
        using CommunityToolkit.Mvvm.Input;
        using Observant;

        namespace App;

        partial class Model : ObservableObject
        {
            #region State
            /// <summary>The name.</summary>
            [Notify, Display(Name = "N"), AlsoNotify(nameof(Label), nameof(Width))] // Why.
            [NotifyCanExecute(nameof(SaveCommand))]
            [property: System.Text.Json.Serialization.JsonIgnore]
            private string _name = "";
            #endregion

            [Notify] int width, m_height = 2;
            [Notify] public partial int Depth { get; private set; } = 3;

            public string Label => Name;

            [RelayCommand] private void Save() { }
            partial void OnNameChanged(string oldValue, string newValue) { }
        }
        """.ReplaceLineEndings(newLine)).VerifyAsync();

    [Theory]
    [InlineData("partial class Model : ObservableObject")]
    [InlineData("[ObservableObject] partial class Model")]
    [InlineData("[INotifyPropertyChanged] partial class Model")]
    public async Task Events_hooks_and_commands_keep_their_order(string header)
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + header + """
            {
                public List<string> Log = [];
                [ObservableProperty, NotifyPropertyChangedFor(nameof(Last)), NotifyPropertyChangedFor(nameof(First))]
                [NotifyCanExecuteChangedFor(nameof(SaveCommand), nameof(CloseCommand))] private string _name;
                [ObservableProperty] private double _ratio;
                [ObservableProperty] public partial int Size { get; set; }
                public Model() { Name = "start"; }
                private void Listen(INotifyPropertyChanging any) => any.PropertyChanging += delegate { };
                public object First => Name;
                public string Last => First + "!";
                [RelayCommand] private void Close() { }
                [RelayCommand] private System.Threading.Tasks.Task SaveAsync() => System.Threading.Tasks.Task.CompletedTask;
                partial void OnNameChanging(string value) => Log?.Add("changing " + value);
                partial void OnNameChanging(string? oldValue, string newValue) => Log?.Add($"changing {oldValue} {newValue}");
                partial void OnNameChanged(string value) => Log?.Add("changed " + value);
                partial void OnNameChanged(string? oldValue, string newValue) => Log?.Add($"changed {oldValue} {newValue}");
                async partial void OnSizeChanged(int value) => await System.Threading.Tasks.Task.Yield();
            }
            """));
        Assert.DoesNotContain("ObservableProperty", text);
    }

    [Fact]
    public async Task A_name_that_is_raised_by_hand_is_not_raised_twice()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + """
            partial class Model : ObservableValidator
            {
                [ObservableProperty] private int _size;
                [ObservableProperty, NotifyDataErrorInfo, System.ComponentModel.DataAnnotations.Required, NotifyPropertyChangedFor(nameof(Label))]
                private string _name = "";
                private int _other;
                public int Other { get => _other; set { if (SetProperty(ref _other, Math.Abs(value))) OnPropertyChanged(nameof(Label)); } }
                public string Label => Name + Other;
                public int Twice => Size * 2;
                public int Alias { get => Size; set { Size = value; OnPropertyChanged(); } }
                partial void OnSizeChanged(int value) { if (value > 0) Refresh(); }
                private void Refresh() { OnPropertyChanged(nameof(Twice)); OnPropertyChanged(nameof(Alias)); }
            }
            """));
        Assert.Contains("[DoNotNotify] // Raised by hand in Refresh.\n    public int Twice", text);
        Assert.Contains("}\n    public string Label", text);
    }

    [Fact]
    public async Task A_property_that_the_Toolkit_must_see_becomes_partial()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + """
            partial class Model : ObservableObject
            {
                [ObservableProperty]
                [NotifyCanExecuteChangedFor(nameof(SaveCommand))]
                private bool _canSave = true;
                [RelayCommand(CanExecute = nameof(CanSave))] private void Save() { }
            }
            """));
        Assert.Contains(
            "[Notify]\n    [NotifyCanExecute(nameof(SaveCommand))]\n    public partial bool CanSave { get; set; } = true;", text);
    }

    [Fact]
    public async Task Silent_writes_stay_silent_and_do_not_warn()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + """
            partial class Model : ObservableObject
            {
                [ObservableProperty] protected int _size;
                public void Run()
                {
            #pragma warning disable MVVMTK0034
                    _size = 1;
            #pragma warning restore MVVMTK0034
                    Size = 1;
                    _size++;
                    if (Size > 0) Interlocked.Increment(ref _size);
                }
            }
            class Derived : Model { public void Clear() => _size = 0; }
            """.Replace("protected int", "protected\nint")));
        Assert.Equal(3, text.Split("disable").Count(part => part.Split('\n')[0].Contains("OBS0030")));
    }

    [Fact]
    public async Task Constructors_get_the_call_that_new_computed_properties_need()
    {
        var project = await TestSolution.Create(Usings + """
            partial class Model(ObservableCollection<int> items, int bonus) : ObservableObject
            {
                [ObservableProperty] private int _size;
                public ObservableCollection<int> Items { get; } = items;
                public int Total => Items.Sum() + bonus;
            }
            """).FixAllAsync(Id);
        await project.AssertCleanAsync();

        var items = new System.Collections.ObjectModel.ObservableCollection<int>();
        var model = (System.ComponentModel.INotifyPropertyChanged)Activator.CreateInstance(
            await project.LoadAsync("Model"), items, 1);
        var raised = new List<string>();
        model.PropertyChanged += (_, e) => raised.Add(e.PropertyName);
        items.Add(1);
        Assert.Equal(["Total"], raised);
    }

    [Fact]
    public async Task A_handler_that_is_named_as_a_hook_is_no_obstacle()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Usings + """
            partial class Model : ObservableObject
            {
                public List<string?> Log = [];
                [ObservableProperty] private int _size;
                public Model() => PropertyChanged += OnAnyPropertyChanged;
                private void OnAnyPropertyChanged(object? sender, PropertyChangedEventArgs e) => Log.Add(e.PropertyName);
            }
            """));
        Assert.DoesNotContain("ObservableProperty", text);
    }

    [Fact]
    public Task What_would_behave_differently_is_left_alone() => new RuleTest(Id, Usings + """
        using System.ComponentModel.DataAnnotations;
        using System.Text.Json.Serialization;

        partial class Validated : ObservableValidator
        {
            [ObservableProperty, NotifyDataErrorInfo, Required, NotifyPropertyChangedFor(nameof(Named))] private string _checked;
            [ObservableProperty, Required] private string _checkedLater;
            [ObservableProperty][property: Required] private string _forwarded;
            [ObservableProperty] private int _named;
            [ObservableProperty] private int [|_plain|];
        }
        [NotifyPropertyChangedRecipients] partial class Broadcasting : ObservableRecipient;
        partial class Inherits : Broadcasting { [ObservableProperty] private int _size; }
        partial class Sends : ObservableRecipient { [ObservableProperty, NotifyPropertyChangedRecipients] private int _size; }
        partial class Odd : ObservableObject
        {
            [ObservableProperty, System.Obsolete] private int _old;
            [ObservableProperty] private bool _canSave;
            [ObservableProperty] private int _called;
            [ObservableProperty] private int _hooked;
            [RelayCommand(CanExecute = nameof(CanSave))] private void Save() => OnCalledChanged(1);
            partial void OnHookedChanged();
            partial void OnHookedChanged() { }
        }
        partial class OwnRoute : ObservableObject
        {
            [ObservableProperty] private int _size;
            protected void RaisePropertyChanged(string name) { System.Console.Write(name); OnPropertyChanged(name); }
        }
        partial class Stored : ObservableObject { [ObservableProperty] private int _size; }
        [JsonSerializable(typeof(Stored))] partial class Json : JsonSerializerContext;
        """)
    { Version = LanguageVersion.CSharp12 }.VerifyAsync();
}
