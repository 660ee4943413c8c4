using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class NotifyFieldTests
{
    private const string Id = "OBS1003";

    [Fact]
    public Task Options_become_modifiers_and_uses_follow() => new RuleTest(Id, """
        using Observant;

        partial class Model
        {
            /// <summary>See <see cref="_size"/>.</summary>
            [Notify(Name = "Title", Setter = Access.Protected, Virtual = true, Equality = Equality.None)] // Why.
            [property: System.ComponentModel.Browsable(false)]
            [set: System.Diagnostics.DebuggerStepThrough]
            private string [|_name|] = "x";

            [Notify] private int [|_size|];

            [Notify] private int [|_left|] = 1, [|_right|];

            public Model(int size) => _size = Limit(size);

            static int Limit(int size) => size;

            public int Add(int Size, Model other) => Size + _size + other._size + (other?._left ?? this._right);
        }
        """, """
        using Observant;

        partial class Model
        {
            /// <summary>See <see cref="Size"/>.</summary>
            [Notify(Equality = Equality.None)] // Why.
            [System.ComponentModel.Browsable(false)]
            public virtual partial string Title { get; [System.Diagnostics.DebuggerStepThrough] protected set; } = "x";

            [Notify] public partial int Size { get; set; }

            [Notify] public partial int Left { get; set; } = 1;
            [Notify] public partial int Right { get; set; }

            public Model(int size) => Size = Limit(size);

            static int Limit(int size) => size;

            public int Add(int Size, Model other) => Size + this.Size + other.Size + (other?.Left ?? this.Right);
        }
        """).VerifyAsync();

    [Fact]
    public Task A_use_that_would_differ_on_the_property_keeps_the_field() => new RuleTest(Id, """
        using Observant;

        struct Counter { public int Count; public void Add() => Count++; }
        partial class Model
        {
            [Notify] private int _silent, _hooked, _byReference, _named, _inactive, _projected;
            [Notify] private Counter _mutated;
            [Notify(Virtual = true)] private int _overridable;
            [Notify] protected int _inherited;
            [Notify] private int _initialized = 1;
            [Notify, System.NonSerialized] private int _marked;

            public Model() => _hooked = 1;

            public object Use()
            {
                _silent = 1;
                _mutated.Add();
                System.Threading.Volatile.Read(in _byReference);
        #if NEVER
                _inactive++;
        #endif
                return (nameof(_named), _overridable, new { _projected });
            }

            partial void OnHookedChanged() { }
        }
        partial class Subscribes
        {
            [Notify] private int _size;
            public Subscribes() { PropertyChanged += (_, _) => { }; _size = 1; }
        }
        [TrackChanges] partial class Tracked { [Notify] private int _size; public Tracked() => _size = 1; }
        """)
    { Version = LanguageVersion.CSharp13 }.VerifyAsync();

    [Theory]
    [InlineData(LanguageVersion.CSharp13, "")]
    [InlineData(LanguageVersion.CSharp14, " = null!;")]
    public async Task A_placeholder_for_the_constructor_s_value_is_no_initial_value(LanguageVersion language, string initializer)
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create("""
            public partial class Model
            {
                [Observant.Notify] private Version _version = null!;
                public Model() => _version = new(1, 2);
            }
            """, language));
        Assert.Contains($"public partial Version Version {{ get; set; }}{initializer}\n", text);
    }

    [Theory]
    [InlineData("string Folder() => System.IO.Path.Combine(\"a\", \"_size\");", false)]
    [InlineData("const string Key = \"_size\"; object? Read(Type type) => type.GetField(\"other\");", false)]
    [InlineData("object? Read() => typeof(Other).GetField(\"_size\");", false)]
    [InlineData("object? Read() => typeof(Model).GetField(\"_size\");", true)]
    [InlineData("const string Key = \"_size\"; object? Read(Type type) => type.GetField(Key);", true)]
    [InlineData("object? Read(Model model) => Spy.Peek(model, \"_size\");", true)]
    [InlineData("[UnsafeAccessor(UnsafeAccessorKind.Field, Name = \"_size\")] static extern ref int Size(Model model);", true)]
    public async Task A_string_keeps_a_field_only_if_it_can_reach_reflection(string member, bool isKept)
    {
        var project = await TestSolution.Create("partial class Model { [Observant.Notify] private int _size; }")
            .With("Other.cs", $"class Other {{ {member} }}")
            .With("Spy.cs",
                "static class Spy { public static object? Peek(object any, string name) => any.GetType().GetField(name); }")
            .FixAllAsync(Id);
        Assert.Equal(isKept, (await project.TextAsync()).Contains("_size"));
    }

    [Theory]
    [InlineData("// Quick, as there are thousands.", "partial void OnTopChanged() { }", "_left = 1;")]
    [InlineData("// Straight to the fields.", "", "_left = 1;")]
    [InlineData("// The corner.", "", "Left = 1;")]
    public async Task The_writes_under_one_comment_stay_alike(string comment, string hook, string expected)
    {
        var project = await TestSolution.Create($$"""
            partial class Model
            {
                [Observant.Notify] private int _left, _top;
                public Model()
                {
                    {{comment}}
                    _left = 1;
                    _top = 1;
                }
                {{hook}}
            }
            """).FixAllAsync(Id);
        Assert.Contains(expected, await project.TextAsync());
    }

    [Fact]
    public Task An_older_language_gets_no_offer() =>
        new RuleTest(Id,
            "partial class Model { [Observant.Notify] private int _size; }")
        { Version = LanguageVersion.CSharp12 }.VerifyAsync();
}
