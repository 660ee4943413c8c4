using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class SolutionTests
{
    private const string Toolkit = "using CommunityToolkit.Mvvm.ComponentModel;\n";

    private const string HandWritten = """
        public class Model : Bindable
        {
            private int _size;
            public int Size { get => _size; set => Set(ref _size, value); }
        #if MODERN
            private int _extra;
            public int Extra { get => _extra; set => Set(ref _extra, value); }
        #endif
        }
        """;

    [Fact]
    public async Task A_file_of_two_targets_is_converted_once_in_a_form_that_both_compile()
    {
        const string Source = HandWritten + HandWrittenTests.Base;
        var old = TestSolution.Create(Source, LanguageVersion.CSharp10);
        var modern = await old.Solution.Add("Modern", LanguageVersion.Latest, "MODERN")
            .With("Model.cs", Source).FixAllAsync("OBS1001");

        old = modern.Solution.GetProject(old.Id);
        await old.AssertCleanAsync();
        await modern.AssertCleanAsync();
        Assert.Equal(await old.TextAsync(), await modern.TextAsync());
        Assert.Contains(
            "    [Notify] private int _size;\n#if MODERN\n    [Notify] private int _extra;\n#endif", await old.TextAsync());
    }

    [Fact]
    public async Task A_file_that_a_project_without_Observant_also_compiles_is_left_alone()
    {
        const string Source = Toolkit + "partial class Model : ObservableObject { [ObservableProperty] private int _size; }";
        var without = TestSolution.Create(Source).RemoveMetadataReference(Toolchain.Observant);
        Assert.DoesNotContain(await without.DiagnosticsAsync(), diagnostic => diagnostic.Id == "OBS1002");

        var with = await without.Solution.Add("With").With("Model.cs", Source).FixAllAsync("OBS1002");
        Assert.Equal(Source, await with.TextAsync());
    }

    [Fact]
    public async Task A_helper_in_another_project_is_followed()
    {
        var library = TestSolution.Create(HandWrittenTests.Base);
        var app = await library.Solution.Add("User").With("User.cs", HandWritten)
            .AddProjectReference(new ProjectReference(library.Id)).FixAllAsync("OBS1001");
        Assert.Contains("[Notify] public partial int Size { get; set; }", await app.TextAsync("User.cs"));
    }

    [Fact]
    public async Task A_listener_in_a_referenced_project_keeps_a_setter_from_gaining_PropertyChanging()
    {
        const string Source = Toolkit
            + "class Model : ObservableObject { int _a; public int A { get => _a; set { _a = value; OnPropertyChanged(); } } }";
        var library = TestSolution.Create(
            "public class Undo { public void Watch(INotifyPropertyChanging any) => any.PropertyChanging += delegate { }; }");
        var app = await library.Solution.Add("User").With("User.cs", Source)
            .AddProjectReference(new ProjectReference(library.Id)).FixAllAsync("OBS1001");
        Assert.Equal(Source, await app.TextAsync("User.cs"));
    }

    [Theory]
    [InlineData("public void Refresh() => OnPropertyChanged(null);", false)]
    [InlineData("protected void OnPropertyChanged(PropertyChangedEventArgs e) { }", false)]
    [InlineData("public void Refresh() => OnPropertyChanged(string.Empty);", true)]
    public async Task A_base_is_left_if_its_new_raise_method_would_clash_in_another_project(string member, bool isConverted)
    {
        var library = TestSolution.Create("""
            public class Model : INotifyPropertyChanged
            {
                private int _size;
                public event PropertyChangedEventHandler? PropertyChanged;
                public int Size { get => _size; set { _size = value; OnPropertyChanged(nameof(Size)); } }
                protected void OnPropertyChanged(string? name) => PropertyChanged?.Invoke(this, new(name));
            }
            """);
        var app = await library.Solution.Add("User").With("User.cs", $"public class Derived : Model {{ {member} }}")
            .AddProjectReference(new ProjectReference(library.Id)).FixAllAsync("OBS1001");
        await app.AssertCleanAsync();
        Assert.Equal(isConverted, (await app.Solution.GetProject(library.Id).TextAsync()).Contains("[Notify"));
    }

    [Fact]
    public async Task Code_of_another_configuration_still_builds()
    {
        var project = await TestSolution.Create(Toolkit + """
            public class Model : ObservableObject
            {
                private int _size, _count;
                public int Size { get => _size; set => SetProperty(ref _size, value); }
                public int Count { get => _count; set => SetProperty(ref _count, value); }
                public ObservableCollection<int> Items { get; } = [];
                public int Total => Items.Sum();
                public Model(int size) => Size = size;
            #if PREVIEW
                public Model() => Items.Add(_size == 0 ? 1 : 2);
                public void Reset() => _count = 0;
            #endif
            }
            """).FixAllAsync("OBS1001");
        Assert.Contains("[Notify] private int _size;", await project.TextAsync());
        await project.WithParseOptions(new CSharpParseOptions(preprocessorSymbols: ["PREVIEW"])).AssertCleanAsync();
    }

    [Fact]
    public async Task A_field_that_another_project_finds_by_reflection_stays()
    {
        var app = TestSolution.Create(HandWritten + HandWrittenTests.Base);
        var tests = app.Solution.Add("Tests")
            .With("Tests.cs", "class Tests { object? Field = typeof(Model).GetField(\"_size\"); }");
        tests = await tests.AddProjectReference(new ProjectReference(app.Id)).FixAllAsync("OBS1001");
        Assert.Contains("[Notify] private int _size;", await tests.Solution.GetProject(app.Id).TextAsync());
    }

    [Fact]
    public async Task The_parts_of_a_class_may_be_in_several_files()
    {
        var project = await TestSolution.Create(
            "partial class Model\n{\n    private int _size;\n\n    public int Twice => _size * 2;\n}\n" + HandWrittenTests.Base)
            .With("Other.cs",
                "partial class Model : Bindable { public int Size { get => _size; set => Set(ref _size, value); } }")
            .FixAllAsync("OBS1001");
        await project.AssertCleanAsync();
        Assert.StartsWith("partial class Model\n{\n    public int Twice => Size * 2;", await project.TextAsync());
    }

    [Theory]
    [InlineData("using Other;\npartial class Model : Base { [ObservableProperty] private Access _level; }",
        "using Other;\npartial class Model : Base { [Observant.Notify] private")]
    [InlineData(
        "namespace Other;\nclass NotifyAttribute : Attribute;\npartial class Model : Base { [ObservableProperty] int _a; }",
            "[Observant.Notify] int")]
    [InlineData("using Other;\n#if X\nusing System.IO;\n#endif\npartial class Model : Base { [ObservableProperty] int _a; }",
        "ComponentModel;\nusing Observant;\nusing Other;")]
    public async Task The_namespace_is_imported_only_where_no_name_becomes_ambiguous(string source, string expected)
    {
        var project = await TestSolution.Create(Toolkit + source)
            .With("Other.cs", Toolkit + "namespace Other; public enum Access { None } public class Base : ObservableObject;")
            .FixAllAsync("OBS1002");
        await project.AssertCleanAsync();
        Assert.Contains(expected, await project.TextAsync());
        Assert.Equal(source.Contains("#if"), (await project.TextAsync()).Contains(Toolkit));
    }

    [Theory]
    [InlineData("CommunityToolkit.Mvvm.Input System System.IO", 1)]
    [InlineData("System System.IO CommunityToolkit.Mvvm.Input ReactiveUI", 3)]
    [InlineData("CommunityToolkit.Mvvm.Input Microsoft.Win32 System System.IO MemoryPack", 2)]
    [InlineData("ReactiveUI System", 0)]
    public async Task The_directive_goes_where_the_file_s_own_order_has_it(string namespaces, int place)
    {
        List<string> lines = [.. namespaces.Split(' ').Select(name => $"using {name};\n")];
        var project = await TestSolution.Create(string.Concat(lines) + HandWritten + HandWrittenTests.Base)
            .FixAllAsync("OBS1001");
        lines.Insert(place, "using Observant;\n");
        Assert.StartsWith(string.Concat(lines), await project.TextAsync());
    }

    [Fact]
    public async Task What_the_compiler_would_refuse_is_left_and_the_rest_is_converted()
    {
        var project = await TestSolution.Create(Toolkit + """
            partial class Reserved : ObservableObject { [ObservableProperty] private int _a; public void InitializeObservant() { } }
            partial class Base : ObservableObject { [ObservableProperty] private int _c; public int Hidden => 0; }
            partial class Model : Base { [ObservableProperty] private int _hidden; [ObservableProperty] private int _b; }
            """).FixAllAsync("OBS1002");
        await project.AssertCleanAsync();
        Assert.Contains("[Notify] private int _c;", await project.TextAsync());
        Assert.Contains("[ObservableProperty] private int _a;", await project.TextAsync());
        Assert.Contains("[ObservableProperty] private int _hidden; [Notify] private int _b;", await project.TextAsync());
    }
}
