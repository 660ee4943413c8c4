namespace Observant.Benchmarks.Generator;

/// <summary>
/// Projects to compile, as one source text for each file. Each class has one method, whose body an edit changes.
/// </summary>
internal static class Corpus
{
    public const string EditedText = "Revision() => ";

    public static string[] ObservantFields(int classes) =>
        Classes(classes, "using Observant;", name => $"public partial class {name}", 10, i =>
            $"[Notify] private {TypeOf(i)} _value{i};");

    public static string[] ObservantProperties(int classes) =>
        Classes(classes, "using Observant;", name => $"public partial class {name}", 10, i =>
            $"[Notify] public partial {TypeOf(i)} Value{i} {{ get; set; }}");

    public static string[] ToolkitFields(int classes) =>
        Toolkit(classes, i => $"[ObservableProperty] private {TypeOf(i)} _value{i};");

    public static string[] ToolkitProperties(int classes) =>
        Toolkit(classes, i => $"[ObservableProperty] public partial {TypeOf(i)} Value{i} {{ get; set; }}");

    public static string[] Fody(int classes) =>
        WithEvent(classes, i => $"public {TypeOf(i)} Value{i} {{ get; set; }}");

    /// <summary>The setters that the run-time benchmarks take as hand-written.</summary>
    public static string[] HandWritten(int classes) => WithEvent(classes, i => $$"""
        private static readonly PropertyChangedEventArgs Value{{i}}Changed = new(nameof(Value{{i}}));
        private {{TypeOf(i)}} _value{{i}};

        public {{TypeOf(i)}} Value{{i}}
        {
            get => _value{{i}};
            set
            {
                if (_value{{i}} != value)
                {
                    _value{{i}} = value;
                    PropertyChanged?.Invoke(this, Value{{i}}Changed);
                }
            }
        }
        """);

    /// <summary>
    /// Tracked classes. Of each ten properties, two are read by a computed one, and one through a child by another.
    /// </summary>
    public static string[] TrackedAndComputed(int classes, int properties) =>
    [
        .. Classes(classes, "using Observant;", name =>
            $"[TrackChanges] public partial class {name}", properties, i => i % 10 == 9
            ? $$"""
                [TrackDeep] public partial Child? Value{{i}} { get; set; }
                public string Label{{i}} => $"{Value{{i - 1}}} {Value{{i - 2}}}";
                public int Size{{i}} => Value{{i}}?.Size ?? 0;
                """
            : $"public partial {TypeOf(i)} Value{i} {{ get; set; }}"),
        "namespace Models; [Observant.TrackChanges] public partial class Child { public partial int Size { get; set; } }",
    ];

    /// <summary>
    /// View models as an app has them: eleven properties, a getter with a child's path, and one with LINQ over items.
    /// </summary>
    public static string[] ViewModels(int classes, bool forToolkit)
    {
        string usings = $"using System.Collections.ObjectModel; using System.Linq; using {(forToolkit ? "CommunityToolkit.Mvvm.ComponentModel" : "Observant")};";
        string Header(string name) => $"public partial class {name}{(forToolkit ? " : ObservableObject" : "")}";
        string Property(string type, string name) =>
            $"[{(forToolkit ? "ObservableProperty" : "Notify")}] public partial {type} {name} {{ get; set; }}";
        string Member(int index) => index < 10 ? Property(TypeOf(index), $"Value{index}") : $$"""
            {{Property("Line?", "Selected")}}
            public ObservableCollection<Line> Lines { get; } = [];
            public string Title => $"{Value1}: {Selected?.Name}";
            public decimal Total => Lines.Where(line => line.Price > Value0).Sum(line => line.Price);
            public void Reload() { }
            """;
        string line = $"{Header("Line")} {{ {Property("string?", "Name")} {Property("string?", "Note")} {Property("decimal", "Price")} public void Reload() {{ }} }}";
        return [.. Classes(classes, usings, Header, 11, Member), $"{usings} namespace Models; {line}"];
    }

    /// <summary>One class, in which each computed property reads the one declared after it.</summary>
    public static string[] Chain(int length, Func<string, string> formula) =>
        Classes(1, "using Observant;", name => $"public partial class {name}", length + 1, i => i == length
            ? $"[Notify] public partial int Value{i} {{ get; set; }}"
            : $"public int Value{i} => {formula($"Value{i + 1}")};");

    private static string TypeOf(int index) => (index % 4) switch { 0 => "int", 1 => "string?", 2 => "bool", _ => "decimal" };

    private static string[] Toolkit(int classes, Func<int, string> member) =>
        Classes(classes, "using CommunityToolkit.Mvvm.ComponentModel;", name =>
            $"public partial class {name} : ObservableObject", 10, member);

    private static string[] WithEvent(int classes, Func<int, string> member) =>
        Classes(classes, "using System.ComponentModel;", name => $"public class {name} : INotifyPropertyChanged", 11,
            i => i < 10 ? member(i) : "public event PropertyChangedEventHandler? PropertyChanged;");

    private static string[] Classes(int count, string usings, Func<string, string> header, int members,
        Func<int, string> member) =>
    [
        .. Enumerable.Range(0, count).Select(index => $$"""
            {{usings}}

            namespace Models;

            {{header("Model" + index)}}
            {
            {{string.Join('\n', Enumerable.Range(0, members).Select(member))}}

            public int {{EditedText}}1;
            }
            """),
    ];
}
