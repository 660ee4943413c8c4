using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Shapes;

public class TypeShapeTests
{
    private const string Members = """
        [Notify] private int _size;
        [Notify] private string _text = "";
        [ExposeReadOnly] private readonly HashSet<int> _tags = new HashSet<int>();
        [ExposeReadOnly] private readonly ObservableCollection<int> _lines = new ObservableCollection<int>();
        public int Twice => Size * 2 + Lines.Count;
        partial void OnLinesCollectionChanged(NotifyCollectionChangedEventArgs e) { }
        """;

    private const string Everything = "[TrackChanges, Deferrable, Dispatch, Sortable]";

    internal static readonly Cases All = new()
    {
        { "file-scoped namespace", $"namespace Shop.Orders; {Everything} partial class A {{ {Members} }}" },
        { "nested namespaces that are keywords", $"namespace @class.@event {{ namespace @global {{ {Everything} partial class A {{ {Members} }} }} }}" },
        { "generic with constraints", $"{Everything} partial class A<T, TKey> where T : class, IComparable<T> where TKey : unmanaged {{ {Members} [Notify] T? _item; [Notify] TKey? _key; }}" },
        { "unconstrained type parameter", "partial class A<T> { [Notify] T? _maybe; [Notify] T _sure; public A() { Sure = default!; } }" },
        { "type parameter that allows ref struct", "partial class A<T> where T : allows ref struct { [Notify] Action<T>? _run; [Notify] int _size; }" },
        { "type parameter that hides the container's", $"#pragma warning disable CS0693\npartial class A<T> {{ partial class B<T> {{ {Members} }} }}" },
        { "nested in a static class", $"static partial class Outer {{ {Everything} private partial class A {{ {Members} }} }}" },
        { "nested in a readonly ref struct", $"readonly ref partial struct Outer {{ {Everything} public partial class A {{ {Members} }} }}" },
        { "nested in a generic interface", $"partial interface IOuter<T> {{ {Everything} partial class A {{ {Members} }} }}" },
        { "nested in records", $"partial record Outer(int Id) {{ readonly partial record struct Middle(int Id) {{ partial class A {{ {Members} }} }} }}" },
        { "nested in its own base", "partial class A { [Notify] int _size; partial class B : A { [Notify] int _more; } }" },
        { "protected and nested", $"public partial class Outer {{ protected enum Mode {{ On }} {Everything} protected partial class A {{ {Members} [Notify] Mode _mode; }} }}" },
        { "private types in a private class", $"partial class Outer {{ enum Mode {{ On }} {Everything} partial class A {{ {Members} [Notify] Mode _mode; }} }}" },
        { "sealed", $"{Everything} public sealed partial class A {{ {Members} }}" },
        { "abstract", $"{Everything} public abstract partial class A {{ {Members} }} class B : A {{ }}" },
        { "unsafe", "unsafe partial class A { [Notify] int _size; public int* Address => null; }" },
        { "serializable", $"{Everything} [Serializable] partial class A {{ {Members} }}" },
        { "obsolete", $"{Everything} [Obsolete(\"Gone\", true)] partial class A {{ {Members} }}" },
        { "experimental", $"{Everything} [System.Diagnostics.CodeAnalysis.Experimental(\"SHOP1\")] partial class A {{ {Members} }}" },
        { "primary constructor", "partial class A(int size) { public A() : this(1) { } [Notify] int _size = size; }" },
        { "the top-level program", "Console.WriteLine(); partial class Program { [Notify] int _size; }" },
        { "beside an extension block", "static partial class Outer { extension(int x) { [Obsolete] public int Twice => x * 2; } partial class A { [Notify] int _size; } }" },
        { "split over files", new UserProject("[Notify] partial class A { partial void OnSizeChanged() { } }", "partial class A { public partial int Size { get; set; } }", "partial class A { [Notify] int _more; public int Sum => Size + More; }") },
        { "split with the attribute last", new UserProject("partial class A : object { public partial int Size { get; set; } }", "[Notify] partial class A;") },
        { "names that differ by case", "partial class Item { [Notify] int _one; } partial class ITEM { [Notify] int _one; } namespace N { partial class A { [Notify] int _one; } } namespace n { partial class A { [Notify] int _one; } }" },
        { "names that differ by arity", "partial class A { [Notify] int _one; } partial class A<T> { [Notify] int _one; } partial class A<T, U> { [Notify] int _one; } partial class A_1 { [Notify] int _one; }" },
        { "names that differ by nesting", "partial class A { partial class B { [Notify] int _one; } } partial class A_B { [Notify] int _one; } partial class A<T> { partial class B { [Notify] int _one; } }" },
        { "names outside ASCII", "namespace Größe { partial class 注文 { [Notify] int _größe; [Notify] int _数量; } partial class 商品 { [Notify] int ürün; [Notify] int _\\u0438мя; } }" },
        { "a very long name", $"partial class {new string('A', 400)} {{ [Notify] int _one; }}" },
        { "keywords as type names", $"{Everything} partial class @class<@int> {{ {Members} [Notify] @int? _item; }} {Everything} partial class @record {{ {Members} }} partial class @file {{ [Notify] @record? _other; }}" },
        { "contextual keywords as type parameters", "partial class A<@record, @file, @required, @scoped, @async> { [Notify] @record? _one; [Notify] @file? _two; [Notify] @required? _three; [Notify] @scoped? _four; [Notify] @async? _five; }" },
        { "a name in lower case", $"#pragma warning disable 8981\n{Everything} partial class order<t> {{ {Members} }}" },
        { "types named as the BCL's", $"namespace Shop {{ class Object {{ }} class String {{ }} class EqualityComparer<T> {{ }} class PropertyChangedEventArgs {{ }} interface INotifyPropertyChanged {{ }} class ReadOnlyCollection<T> {{ }} {Everything} partial class A {{ {Members} [Notify] String? _name; }} }}" },
        { "namespaces named as the BCL's and ours", $"namespace Shop.System.ComponentModel {{ }} namespace Shop.Observant {{ {Everything} partial class A {{ {Members} }} }}" },
        { "classes named System and Observant", $"namespace Shop {{ {Everything} partial class System {{ {Members} }} {Everything} partial class Observant {{ {Members} }} }}" },
        { "inside our namespace", $"namespace Observant {{ {Everything} partial class A {{ {Members} }} }}" },
        { "a user's attribute with our name", "namespace Shop { class NotifyAttribute : Attribute { } public class Plain { [Notify] public int Size; } partial class A { [Observant.Notify] int _size; } }" },
        { "attributes by alias and full name", "using N = Observant.NotifyAttribute; using O = Observant; partial class A { [N] int _one; [O.Notify] int _two; [O::Notify] int _three; [global::Observant.NotifyAttribute()] int _four; [field: Notify] int _five; }" },
        { "attribute by global alias", new UserProject("global using BindAttribute = Observant.NotifyAttribute;", "partial class A { [Bind] int _one; }") { ImplicitUsings = false } },
        { "no using directives", new UserProject("[Observant.TrackChanges] partial class A { [Observant.Notify] int _one; }") { ImplicitUsings = false } },
        { "CLS-compliant", $"[assembly: CLSCompliant(true)] {Everything} public partial class A {{ {Members} }}" },
        { "attributes kept in the assembly", new UserProject($"{Everything} partial class A {{ {Members} }}") { Defines = ["OBSERVANT_KEEP_ATTRIBUTES"] } },
        { "C# 7.3 on .NET Standard", new UserProject($"{Everything} public partial class A<T> {{ {Members} [Notify] (int Id, T Item) _pair; }}") { Language = LanguageVersion.CSharp7_3, Target = Target.NetStandard20 } },
        { "C# 8", new UserProject($"{Everything} public partial class A<T> {{ {Members} [Notify] T _item = default!; }}") { Language = LanguageVersion.CSharp8 } },
        { "records at C# 9", new UserProject("partial record A : INotifyPropertyChanging { [Notify] int _one; } sealed partial record B : A { [Notify] int _two; }") { Language = LanguageVersion.CSharp9 } },
        { "a positional generic record", "partial record A<T>(T Id) { public A() : this(default(T)!) { } public T Id { get; } = Id; [Notify] public partial int Size { get; set; } }" },
    };

    public static TheoryData<string> Names => All.Names;

    [Theory, MemberData(nameof(Names))]
    public void The_type_compiles_clean_and_notifies(string shape) => Assert.NotEqual(0, SetterAudit.Run(All[shape].Build()));
}
