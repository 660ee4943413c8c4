using CsCheck;
using Microsoft.CodeAnalysis.CSharp;
using static Microsoft.CodeAnalysis.CSharp.LanguageVersion;

namespace Observant.Generators.Tests.Shapes;

/// <summary>Draws a class that is valid C# once its members are generated, though Observant may have reason to refuse it.</summary>
internal static class RandomShape
{
    private const string Event = "public event PropertyChangedEventHandler§ PropertyChanged;";

    private static readonly string[] Stems = ["size", "name", "value", "field", "event", "größe", "item", "count", "owner", "source", "changes", "items", "set", "id", "total", "index", "args", "isChanged"];

    public static Gen<UserProject> Projects { get; } =
        from language in OneOf(CSharp7_3, CSharp8, CSharp9, CSharp11, CSharp13, Latest, Latest)
        from nullable in Gen.Bool
        from target in OneOf(Target.Net10, Target.Net10, Target.NetStandard20)
        from source in Source(language, nullable && language >= CSharp8, target)
        select new UserProject(source) { Language = language, Nullable = nullable, Target = target };

    private static Gen<string> Source(LanguageVersion language, bool nullable, Target target) =>
        from space in OneOf("§", "namespace Shop { § }", "namespace Shop.System.@class { § }")
        from container in OneOf("§", "§", "public static partial class Outer { § }", "internal partial struct Outer<TOuter> { § }")
        from kind in language >= CSharp9 ? Gen.Frequency((9, Gen.Const("class")), (1, Gen.Const("record"))) : Gen.Const("class")
        from modifiers in OneOf("public", "internal", "public sealed", "public abstract")
        from name in OneOf("Order", "@struct", "Maß", "Table", "Tracker")
        from constraint in OneOf(null, null, "", "where T : class", "where T : struct", "where T : IComparable<T>")
        from parent in kind == "class" ? Base() : OneOf("", "public partial record Base { [Notify] private int _baseId; }")
        from interfaces in Some(30, "INotifyPropertyChanged", "INotifyPropertyChanging")
        from attributes in Some(kind == "class" ? 25 : 4, "[TrackChanges]", "[Deferrable]", "[Dispatch]", "[Sortable]", "[Serializable]")
        from constructor in OneOf("", "", "public §() { }", "public §() { InitializeObservant(); }")
        from stems in Gen.Shuffle((string[])Stems.Clone())
        from count in Gen.Int[1, 5]
        from members in Sequence(stems.Take(count).Select(stem => Member(stem, language, nullable, constraint is not null, target)))
        let bases = string.Join(", ", parent.Length == 0 ? interfaces : interfaces.Prepend("Base"))
        let declaration = $$"""
            [Notify] {{string.Concat(attributes)}} {{modifiers}} partial {{kind}} {{name}}{{(constraint is null ? "" : "<T>")}} {{(bases.Length == 0 ? "" : ": " + bases)}} {{constraint}}
            {
                [Notify] private int _first;
                {{constructor.Replace("§", name)}}
                {{string.Join("\n    ", members)}}
            }
            """
        select $$"""
            {{space.Replace("§", container.Replace("§", declaration))}}
            {{parent.Replace("§", nullable ? "?" : "")}}
            [TrackChanges] public partial class Child { [Notify] private int _age; }
            public class Command { public void RaiseCanExecuteChanged() { } }
            """;

    private static Gen<string> Base() => OneOf(
        "",
        "",
        "public class Base { }",
        "public partial class Base { [Notify] private int _baseId; }",
        "[TrackChanges] public partial class Base { [Notify] private int _baseId; }",
        "[Deferrable, Dispatch] public partial class Base : INotifyPropertyChanging { [Notify] private int _baseId; }",
        $"public class Base : INotifyPropertyChanged {{ {Event} protected void RaisePropertyChanged(string name) => PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name)); }}",
        $"public class Base : INotifyPropertyChanged {{ {Event} protected virtual void OnPropertyChanged(PropertyChangedEventArgs e) => PropertyChanged?.Invoke(this, e); }}",
        $"public class Base : INotifyPropertyChanged {{ {Event} public virtual void NotifyOfPropertyChange(string name = \"\") => PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name)); }}");

    private static Gen<string> Member(string stem, LanguageVersion language, bool nullable, bool isGeneric, Target target)
    {
        string name = char.ToUpperInvariant(stem[0]) + stem[1..], orNull = nullable ? "?" : "";
        string[] types = ["int", "string" + orNull, "double?", "(int A, long B)", "dynamic" + orNull, "IntPtr", "int[]" + orNull, isGeneric ? "List<T>" + orNull : "DayOfWeek"];
        var property =
            from type in OneOf(types)
            from declaration in Declaration(stem, name, type, language, target)
            from hooks in Some(
                15,
                $"partial void On{name}Changing({type} value) {{ }}",
                $"partial void On{name}Changed() {{ }}",
                $"partial void On{name}Changed({type} before, {type} after) {{ }}",
                language >= CSharp9 ? $"private partial {type} Coerce{name}({type} value) => value;" : "",
                $"public string {name}Text => $\"{{{name}}}\";")
            from also in Some(15, "[AlsoNotify(\"First\")]", $"[NotifyCanExecute(nameof({name}Command))]")
            select $"{string.Concat(also)} {declaration} {string.Join(" ", hooks)} public Command {name}Command {{ get; }} = new Command();";
        var child =
            from declaration in Declaration(stem, name, "Child" + orNull, language, target)
            select $"{declaration} public int {name}Age => {name}?.Age ?? 0;";
        var plain =
            from type in OneOf("List<int>", "HashSet<string>", "Dictionary<string, Child>", "Queue<int>")
            from modifier in OneOf("", "readonly")
            select $"[ExposeReadOnly] private {modifier} {type} _{stem} = new {type}();";
        var observable =
            from type in OneOf("ObservableCollection<Child>", "ObservableList<Child>", "ConcurrentObservableList<Child>")
            from uses in Some(
                35,
                $"public int {name}Sum => {name}.Sum(child => child.Age);",
                $"partial void On{name}CollectionChanged(NotifyCollectionChangedEventArgs e) {{ }}",
                $"[LiveView] private LiveQuery<Child> Old{name}Query => _{stem}.Live().Where(child => child.Age > First);")
            select $"[ExposeReadOnly] private readonly {type} _{stem} = new {type}(); {string.Join(" ", uses)}";
        var deep = Gen.Const($"[Notify, TrackDeep] private ObservableList<Child> _{stem} = new ObservableList<Child>();");
        return Gen.Frequency((12, property), (3, child), (3, plain), (4, observable), (1, deep));
    }

    private static Gen<string> Declaration(string stem, string name, string type, LanguageVersion language, Target target)
    {
        var field =
            from prefix in OneOf("_", "m_", "@")
            from option in OneOf("", "", "", "(Setter = Access.Internal)", "(Virtual = true)", "(Equality = Equality.Default)")
            select $"[Notify{option}] private {type} {prefix}{stem};";
        var partial =
            from setter in OneOf("set", "private set", target == Target.Net10 ? "init" : "set")
            select $"public partial {type} {name} {{ get; {setter}; }}";

        // A partial property that hides a tracked base's would get the compiler's warning, and rightly.
        return language >= CSharp13 && name != "IsChanged" ? Gen.OneOf(field, partial) : field;
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<string[]> Some(int percent, params string[] choices) =>
        Gen.Int[0, 99].Array[choices.Length].Select(draws => choices.Where((_, index) => draws[index] < percent).ToArray());

    private static Gen<string[]> Sequence(IEnumerable<Gen<string>> parts) =>
        parts.Aggregate(Gen.Const(Array.Empty<string>()), (sofar, part) => sofar.Select(part, (list, next) => (string[])[.. list, next]));
}
