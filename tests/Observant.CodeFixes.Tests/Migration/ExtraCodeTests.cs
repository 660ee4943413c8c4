using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class ExtraCodeTests
{
    private const string Id = "OBS1001";
    private const string Watcher = "[Watch(nameof(Size))]";

    [Fact]
    public Task The_code_keeps_its_comments_and_layout() => new RuleTest(Id, """
        using System;

        class Model : Bindable
        {
            private string _text;
            private int _edits;

            /// <summary>What was typed.</summary>
            public string [|Text|]
            {
                get => _text;
                set
                {
                    if (Set(ref _text, value))
                    {
                        // Blank text is common.
                        if (value == null)
                            Console.WriteLine(@"none
                                at all");
                        else
                            Console.WriteLine(value + _text); // Twice.
                    }
                }
            }

            public bool [|IsBold|] { get; set { if (Set(ref field, value) && value) _edits++; } }
        }
        """ + HandWrittenTests.Base, """
        using System;
        using Observant;

        partial class Model : Bindable
        {
            private int _edits;

            /// <summary>What was typed.</summary>
            [Notify]
            public partial string Text { get; set; }

            [Watch(nameof(Text))]
            private void OnTextChanged()
            {
                // Blank text is common.
                if (Text == null)
                    Console.WriteLine(@"none
                                at all");
                else
                    Console.WriteLine(Text + Text); // Twice.
            }

            [Notify] public partial bool IsBold { get; set; }

            partial void OnIsBoldChanged(bool value)
            {
                if (value) _edits++;
            }
        }
        """ + HandWrittenTests.Base).VerifyAsync();

    [Theory]
    [InlineData("if (SetProperty(ref _size, value)) Note(value);", Watcher)]
    [InlineData("if (SetProperty(ref _size, value) && value > 1 && _size < 9) { Note(1); Other = value; Note(value); }",
        "var value = Size;")]
    [InlineData("if (!SetProperty(ref _size, value)) return; if (value < 0) return; Note(2);", Watcher)]
    [InlineData("if (SetProperty(ref _size, value)) Other = value + 1;", Watcher)]
    [InlineData("if (SetProperty(ref _size, value)) Later(() => Note(value));", "var value = Size;")]
    [InlineData("if (SetProperty(ref _size, value)) { Note(value); if (value > 5) Size = 5; }", Watcher)]
    [InlineData("if (SetProperty(ref _size, value)) _seen = value;", Watcher)]
    [InlineData("if (SetProperty(ref _size, value)) Count();", "partial void OnSizeChanged()")]
    [InlineData("if (_size != value) { OnPropertyChanging(); _size = value; Note(value); OnPropertyChanged(); }",
        "partial void OnSizeChanged(int value)")]
    [InlineData("if (_size == value) return; Note(_size); OnPropertyChanging(); _size = value; OnPropertyChanged();",
        "partial void OnSizeChanging(int value)")]
    public async Task The_code_runs_at_the_same_point_among_the_events(string setter, string expected)
    {
        foreach (var language in new[] { LanguageVersion.CSharp12, LanguageVersion.Latest })
        {
            string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(Model(setter), language));
            Assert.Contains(expected, text);
            Assert.DoesNotContain("get =>", text);
        }
    }

    [Fact]
    public async Task A_method_that_has_the_hook_s_name_keeps_it()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(
            Model("if (SetProperty(ref _size, value)) OnSizeChanged();", "private void OnSizeChanged() => Note(0);")));
        Assert.Contains("private void AfterSizeChanged()", text);
    }

    [Fact]
    public async Task A_constructor_that_wrote_the_field_still_runs_nothing_and_the_class_has_one_style()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create(
            Model("if (SetProperty(ref _size, value)) Note(value);", "public Model() => _size = 3;")));
        Assert.Contains("[Notify] private int _size;", text);
        Assert.Contains("[Notify] private int _other;", text);
    }

    [Theory]
    [InlineData("if (SetProperty(ref _size, value)) { if (value > 5) Shrink(); Note(value); }",
        "void Shrink() => Size = 5;", "set the property again")]
    [InlineData("if (SetProperty(ref _size, value)) Note(1);",
        "void Reset() { _size = 0; OnPropertyChanged(nameof(Size)); }", "could run a watcher too")]
    [InlineData("if (SetProperty(ref _size, value)) Note(1);",
        "void Refresh() => OnPropertyChanged(string.Empty);", "could run a watcher too")]
    [InlineData("if (SetProperty(ref _size, value)) Trace();",
        "void Trace([CallerMemberName] string name = \"\") => Log.Add(name);", "'Trace()'")]
    [InlineData("int old = _size; if (SetProperty(ref _size, value)) Note(old);", "", "'old'")]
    [InlineData("SetProperty(ref _size, value); Note(1);", "", "still does something for an equal one")]
    [InlineData("_size = value; OnPropertyChanged(); Note(1);", "", "would not run for an equal value")]
    public async Task Code_that_would_run_otherwise_stays_in_its_setter(string setter, string member, string reason)
    {
        var project = await TestSolution.Create(Model(setter, member)).FixAllAsync(Id);
        Assert.Contains(setter, await project.TextAsync());
        Assert.Contains(reason, await project.ReasonForAsync("Size"));
    }

    private static string Model(string setter, string member = "") => $$"""
        public class Model : CommunityToolkit.Mvvm.ComponentModel.ObservableObject
        {
            public List<string> Log = [];
            private int _size;
            private int _other;
            private int _seen = -1;
            public int Size { get => _size; set { {{setter}} } }
            public int Other { get => _other; set => SetProperty(ref _other, value); }
            public void Run() => Note(_seen);
            private void Note(int number) => Log.Add($"Note {number}");
            private void Count() => _calls++;
            private void Later(Action action) { Other++; action(); }
            internal int _calls;
            {{member}}
        }
        """;
}
