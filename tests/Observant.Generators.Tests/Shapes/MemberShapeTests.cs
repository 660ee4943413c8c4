using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Shapes;

public class MemberShapeTests
{
    private const string Fields = """
        [Notify] int _size; [Notify] int? _maybe; [Notify] int[][,] _grid = new int[0][,]; [Notify] (int Id, (string Name, int Age) Who) _pair;
        [Notify] dynamic _anything = 1; [Notify] List<dynamic> _things = new List<dynamic>(); [Notify] Action _run = () => { };
        [Notify] IntPtr _handle; [Notify] UIntPtr[] _handles = new UIntPtr[0]; [Notify] volatile bool _isBusy; [Notify] double _ratio;
        [Notify] Dictionary<string, int>.KeyCollection _keys = new Dictionary<string, int>().Keys; [Notify] DayOfWeek _dayOfWeek;
        partial void OnAnythingChanged(dynamic oldValue, dynamic newValue) { }
        partial void OnHandleChanged(IntPtr value) { }
        """;

    private const string Partials = """
        public class Base { public virtual int Overridden { get; set; } public virtual int Closed { get; set; } public int Hidden => 0; }
        [Notify] public partial class A : Base
        {
            public required partial int Required { get; init; }
            public override partial int Overridden { get; set; }
            public sealed override partial int Closed { get; set; }
            public new partial int Hidden { get; set; }
            public virtual partial string? Virtual { get; protected set; }
            protected internal partial int Narrow { private get; set; }
            partial int Private { get; set; }
            public partial int WriteOnly { set; }
            public unsafe partial int Unsafe { get; set; }
            public partial int @event { set; get; }
            public partial (int Id, string? Name) Pair { get; set; }
            public partial nint Native { get; set; }
            public partial int Own { get; }
            public partial int Own => 1;
        }
        """;

    internal static readonly Cases All = new()
    {
        { "every kind of field", $"partial class A {{ {Fields} }}" },
        { "every kind of field, tracked", $"[TrackChanges, Sortable] partial class A {{ {Fields} }}" },
        { "every kind of field at C# 7.3", new UserProject($"[TrackChanges, Sortable] partial class A {{ {Fields} }}") { Language = LanguageVersion.CSharp7_3 } },
        { "every modifier of a partial property", Partials },
        { "every modifier of a partial property, tracked", Partials.Replace("[Notify]", "[TrackChanges]") },
        { "every modifier of a partial property at C# 13", new UserProject(Partials) { Language = LanguageVersion.CSharp13 } },
        { "native integers where they are not aliases", new UserProject("partial class A { [Notify] int _size; [Notify] public partial nint B { get; set; } }") { Target = Target.NetStandard20 } },
        { "a class's attribute beside the user's and the BCL's", "class MarkAttribute : Attribute; [Notify] partial class A { [Mark, Browsable(false), System.Text.Json.Serialization.JsonIgnore] [field: NonSerialized] public partial int Size { get; [Mark] set; } }" },
        { "generic and qualified attributes", "class MarkAttribute<T>(params T[] values) : Attribute { public T[] Values => values; } partial class A { [Notify] [property: Mark<int>(1, 2), global::System.ComponentModel.CategoryAttribute(category: \"a\"), System.Diagnostics.DebuggerBrowsable(0)] int _size; }" },
        { "a conditional attribute with caller information", "[System.Diagnostics.Conditional(\"NEVER\")] class MarkAttribute([System.Runtime.CompilerServices.CallerMemberName] string name = \"\") : Attribute { public string Name => name; } partial class A { [Notify] [property: Mark] int _size; }" },
        { "constants of every origin", "using static System.Int32; class Base { protected const int Most = 3; } partial class A<T> : Base { enum Mode { On } const string Text = \"a\"; [Notify, System.ComponentModel.DataAnnotations.Range(MinValue, Most + sizeof(int), ErrorMessage = Text + \"b\")] [property: DefaultValue(unchecked((byte)(true ? 300 : 1)))] int _size; }" },
        { "a delegate over a ref struct", "partial class A { [Notify] int _size; [Notify] Action<Span<char>>? _fill; }" },
        { "several fields in one declaration", "partial class A { [Notify] int _one = 1, _two, c; }" },
        { "fields named as keywords", "[TrackChanges] partial class A { [Notify] int value; [Notify] int field; [Notify] int @this; [Notify] int @class; [Notify] int oldValue; [Notify] int changes; [Notify] int e; }" },
        { "properties named as keywords", "[TrackChanges] partial class A { [Notify(Name = \"class\")] int _one; [Notify(Name = \"value\")] int _two; [Notify(Name = \"field\")] int _three; public int Sum => @class + value + @field; }" },
        { "properties named as what generated code mentions", "[TrackChanges, Sortable] partial class A { [Notify] int _system; [Notify] int _observant; [Notify] int _object; [Notify] int _count; [Notify] int _owner; [Notify] int _referenceEquals; [Notify] int _finalize; [Notify] int _item; [Notify(Name = \"global\")] int _one; [Notify(Name = \"nameof\")] int _two; }" },
        { "a property named Property", "partial class A { [Notify] string _property = \"\"; public event PropertyChangedEventHandler? PropertyChanged; void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name)); }" },
        { "a property named as its type", "enum Color { Red } partial class A { [Notify] Color _color = Color.Red; [Notify] int _size; public bool IsRed => Color == Color.Red; }" },
        { "properties that differ by case", new UserProject("[Notify] partial class A { public partial int Url { get; set; } public partial int url { get; set; } public partial int URL { get; set; } }") { Language = LanguageVersion.CSharp13 } },
        { "a partial property beside a member named field", "partial class A { [Notify] int field; [Notify] public partial int Size { get; set; } }" },
        { "a partial property under a container's field", "partial class Outer { public static int field = 1; partial class A { [Notify] public partial int Size { get; set; } } }" },
        { "a parameter named as the backing field would be", new UserProject("partial class A(int _size) { public A() : this(1) { } [Notify] public partial int Size { get; set; } public int First() => _size; }") { Language = LanguageVersion.CSharp13 } },
        { "a property that implements an interface", "interface ISized : INotifyPropertyChanged { int Size { get; set; } } partial class A : ISized { [Notify] int _size; }" },
        { "a constructor that sets the property", "partial class A { [Notify] string _name; [Notify] public partial string City { get; set; } public A() { Name = \"\"; City = \"\"; } }" },
        { "a constructor that sets a partial property at C# 13", new UserProject("partial class A { [Notify] public partial string City { get; set; } public A() { City = \"\"; } }") { Language = LanguageVersion.CSharp13 } },
        { "nullable annotations off", new UserProject("[TrackChanges] partial class A { [Notify] string _name; public partial string City { get; set; } partial void OnNameChanged(string value) { } }") { Nullable = false } },
        { "nullable annotations switched in the class", "partial class A {\n#nullable disable\n[Notify] string _loose; [Notify] public partial string Free { get; set; }\n#nullable enable\n[Notify] string? _strict; void Use() { Loose = null; Free = null; Strict = null; } }" },
        { "annotations where they are off", new UserProject("#pragma warning disable 8632\npartial class A { [Notify] string? _name; [Notify] public partial string? City { get; set; } }") { Nullable = false } },
        { "members under conditions", "partial class A {\n#if MISSING\n[Notify] string _size;\n#else\n/// <summary>Size</summary>\n[Notify]\n#region Inside\nint _size;\n#endregion\n#endif\n}" },
        { "aliases of types", "using Ids = System.Collections.Generic.List<int>; using Pair = (int A, int B); partial class A { [Notify] Ids? _ids; [Notify] Pair _pair; [Notify] int _size; }" },
        { "obsolete fields", "[TrackChanges, Sortable] partial class A { [Notify, Obsolete] int _one; [Notify, Obsolete(\"Use Three\", DiagnosticId = \"SHOP1\")] int _two; [Notify] [property: Obsolete] int _three; }" },
        { "a field that is obsolete as an error", "partial class A { [Notify, Obsolete(\"Use B\", true)] int _one; }" },
        { "an untracked field that is obsolete as an error", "[TrackChanges, Sortable] partial class A { [Notify, Untracked, Obsolete(\"Use B\", true)] int _one; }" },
        { "an experimental field", "partial class A { [Notify, System.Diagnostics.CodeAnalysis.Experimental(\"SHOP1\")] int _one; }" },
        { "an obsolete type that the user silenced", "#pragma warning disable SYSLIB0011\npartial class A { [Notify] System.Runtime.Serialization.IFormatter? _formatter; [Notify] int _size; }" },
        { "an attribute given both ways", "using System.ComponentModel.DataAnnotations; partial class A { [Notify, MaxLength(1)] [property: MaxLength(2)] string? _name; }" },
        { "a validation attribute that is only for fields", "[AttributeUsage(AttributeTargets.Field)] class RuleAttribute : System.ComponentModel.DataAnnotations.ValidationAttribute; partial class A { [Notify, Rule] int _size; }" },
        { "an argument that names a generated property", "class MarkAttribute(string name, int rank = 0) : Attribute { public string Name => name + rank; } partial class A { [Notify] [property: Mark(nameof(Size)), System.ComponentModel.Description(nameof(A.Size) + \"!\")] int _size; }" },
        {
            "hooks of every form",
            """
            partial class A
            {
                [Notify] int _size; [Notify] string _name = "";
                protected virtual partial int CoerceSize(int @in) => @in;
                partial void OnSizeChanging(in int value) { }
                async partial void OnSizeChanged() => await System.Threading.Tasks.Task.Yield();
                partial void OnSizeChanged(int value);
                partial void OnSizeChanged(int value) { }
                partial void OnNameChanging(object value) { }
                public partial void OnNameChanged(string? oldValue, string newValue) { }
                partial void OnAnyPropertyChanged(string name, object? oldValue, object? newValue) { }
            }
            """
        },
        {
            "a type from another generator",
            new UserProject("""
                using Made; using Alias = Made.Mode;
                namespace Shop
                {
                    using static Made.Holder;
                    [TrackChanges] partial class A
                    {
                        [Notify] int _size;
                        [Notify] [property: DefaultValue(Mode.On), TypeConverter(typeof(Money))] Mode _mode;
                        [Notify] Money? _price; [Notify] List<Alias>? _modes; [Notify] Inner? _inner;
                        public partial Alias? Other { get; set; }
                        [ExposeReadOnly] readonly List<Money> _history = [];
                        partial void OnPriceChanged(Money? value) { }
                    }
                }
                """) { OtherGenerators = GivenFile.Of("namespace Made { public enum Mode { On } public class Money { } public class Holder { public struct Inner { } } }") }
        },
        {
            "attributes from a polyfill generator",
            new UserProject("using System.Diagnostics.CodeAnalysis; [Notify] partial class A { [AllowNull] public partial string Name { get; set; } = \"\"; [Notify] [property: AllowNull] string _city = \"\"; }")
            {
                Target = Target.NetStandard20,
                OtherGenerators = GivenFile.Of("namespace System.Diagnostics.CodeAnalysis { class AllowNullAttribute : Attribute { } }"),
            }
        },
        {
            "a partial property that another generator claims",
            new UserProject("[Notify] partial class A { public partial int Size { get; set; } [Stored] public partial long Kept { get; set; } }")
            {
                OtherGenerators = GivenFile.Of("class StoredAttribute : System.Attribute { } partial class A { public partial long Kept { get => 0; set { } } }"),
            }
        },
        {
            "a documentation build",
            new UserProject("""
                using Text = System.Text.StringBuilder;
                /// <summary>A box.</summary>
                /// <typeparam name="T">Its content.</typeparam>
                [TrackChanges, Deferrable, Dispatch, Sortable] public partial class A<T> : INotifyPropertyChanging, IEditableObject
                {
                    /// <summary>A <typeparamref name="T"/>, no <see cref="List{T}"/>, <see cref="Text"/> or <see cref="Size"/>; a &lt; b.</summary>
                    [Notify] private T? _item;
                    /** <summary>
                     * As <see cref="Grow(int)"/> leaves it.
                     * </summary> */
                    [Notify] private int _size;
                    [Notify] private int _undocumented;
                    /// <summary>A name.</summary>
                    public partial string? Name { get; set; }
                    [ExposeReadOnly, TrackDeep] private readonly ObservableList<int> _lines = [];
                    [LiveView] private LiveQuery<int> BigQuery => _lines.Live().Where(line => line > Size);
                    private void Grow(int by) => Size += by;
                }
                """) { Documentation = DocumentationMode.Diagnose }
        },
    };

    public static TheoryData<string> Names => All.Names;

    [Theory, MemberData(nameof(Names))]
    public void The_member_compiles_clean_and_notifies(string shape) => Assert.NotEqual(0, SetterAudit.Run(All[shape].Build()));

    [Fact]
    public void Annotations_from_another_assembly_are_left_out_at_CSharp_7_3()
    {
        var library = new UserProject("public class Names : List<string?> { } public class Plain { public virtual string? Name { get; set; } }") { Name = "Library" }.Build().ToLibrary();
        var project = new UserProject("[NotifyOverrides, Sortable] partial class A : Plain { [ExposeReadOnly] readonly Names _names = new Names(); }");

        Assert.Equal(1, SetterAudit.Run((project with { Language = LanguageVersion.CSharp7_3, Libraries = [library] }).Build()));
    }

    [Fact]
    public void A_type_behind_an_extern_alias_is_named_through_it()
    {
        var library = new UserProject("public class Money; public enum Mode { On }") { Name = "Library" }.Build().ToLibrary();
        var project = new UserProject("""
            extern alias Old; using Observant;
            [TrackChanges] partial class A { [Notify] int _size; [Notify] [property: System.ComponentModel.DefaultValue(Old::Mode.On)] Old::Money? _price; }
            """);

        Assert.Equal(1, SetterAudit.Run((project with { ImplicitUsings = false, Libraries = [new(library.Name, library.Image, "Old")] }).Build()));
    }

    [Fact]
    public void Two_assemblies_that_share_their_internals_do_not_clash()
    {
        const string Members = "[ExposeReadOnly] readonly HashSet<int> _tags = []; [Notify(Comparer = typeof(EqualityComparer<int>))] int _size;";
        var library = new UserProject($"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")] enum Mode {{ On }} [TrackChanges] partial class A {{ {Members} }}") { Name = "Library" };
        var project = new UserProject($"partial class B : A {{ {Members.Replace("_", "_more")} [Notify] Mode _mode; }}") { Libraries = [library.Build().ToLibrary()] };

        Assert.Equal(2, SetterAudit.Run(project.Build()));
    }
}
