using Observant.Generators.Tests.Shapes;

namespace Observant.Generators.Tests.Raising;

public class RaiseMethodTests
{
    private const string Event = "public event PropertyChangedEventHandler? PropertyChanged;";
    private const string ByName = "=> PropertyChanged?.Invoke(this, new(name));";
    private const string ByArgs = "=> PropertyChanged?.Invoke(this, e);";
    private const string Explicit = "PropertyChangedEventHandler? _heard; event PropertyChangedEventHandler? INotifyPropertyChanged.PropertyChanged { add => _heard += value; remove => _heard -= value; }";
    private const string Caller = "[System.Runtime.CompilerServices.CallerMemberName]";

    // Each is the rest of a class's declaration.
    private static readonly Dictionary<string, string> Bases = new()
    {
        ["OnPropertyChanged by name"] = $": INotifyPropertyChanged {{ {Event} protected void OnPropertyChanged(string name) {ByName} }}",
        ["OnPropertyChanged by args"] = $": INotifyPropertyChanged {{ {Event} protected virtual void OnPropertyChanged(PropertyChangedEventArgs e) {ByArgs} }}",
        ["RaisePropertyChanged by caller"] = $": INotifyPropertyChanged {{ {Event} protected internal virtual void RaisePropertyChanged({Caller} string? name = null) {ByName} }}",
        ["NotifyPropertyChanged with an option"] = $": INotifyPropertyChanged {{ {Event} public void NotifyPropertyChanged(string name, bool isQuiet = false) {ByName} }}",
        ["NotifyOfPropertyChange with a result"] = $": INotifyPropertyChanged {{ {Event} protected bool NotifyOfPropertyChange(string name) {{ PropertyChanged?.Invoke(this, new(name)); return true; }} }}",
        ["many names"] = $": INotifyPropertyChanged {{ {Event} protected void RaisePropertyChanged(params string[] names) => PropertyChanged?.Invoke(this, new(names[0])); }}",
        ["unusable overloads"] = $": INotifyPropertyChanged {{ {Event} protected void OnPropertyChanged<T>(Func<T> read) {{ }} protected void OnPropertyChanged(object sender, PropertyChangedEventArgs e) {{ }} void OnPropertyChanged(PropertyChangedEventArgs e) {{ }} protected void RaisePropertyChanged(string name) {ByName} }}",
        ["an explicit event"] = $": INotifyPropertyChanged {{ {Explicit} protected void OnPropertyChanged(string name) => _heard?.Invoke(this, new(name)); }}",
        ["no interface"] = $"{{ {Event} protected void OnPropertyChanged(string name) {ByName} }}",
        ["a collection"] = ": ObservableCollection<int> { }",
        ["generated"] = "{ [Notify] int _id; }",
        ["generated beside a private method"] = $"{{ [Notify] int _id; {Event} void RaisePropertyChanged(string name) {ByName} }}",
        ["generated with no property"] = ": INotifyPropertyChanging { [Notify] public partial int Id { get; private set; } }",
        ["only exposes"] = "{ [ExposeReadOnly] readonly List<int> _ids = []; }",
        ["plain"] = "{ }",
        ["the Toolkit's"] = ": CommunityToolkit.Mvvm.ComponentModel.ObservableValidator { }",
        ["ReactiveUI's"] = ": ReactiveUI.ReactiveObject { }",
    };

    internal static readonly Cases Own = new()
    {
        { "only the interface", "partial class A : INotifyPropertyChanged { [Notify] int _size; }" },
        { "only the event", $"partial class A {{ [Notify] int _size; {Event} void Use() {{ OnPropertyChanged(); OnPropertyChanged(new PropertyChangedEventArgs(\"\")); }} }}" },
        { "only a method by name", $"partial class A {{ [Notify] int _size; void OnPropertyChanged(string name) {ByName} }}" },
        { "only a method by args", $"sealed partial class A {{ [Notify] int _size; void OnPropertyChanged(PropertyChangedEventArgs e) {ByArgs} void Use() => OnPropertyChanged(); }}" },
        { "an explicit event", $"partial class A : INotifyPropertyChanged {{ [Notify] int _size; {Explicit} void OnPropertyChanged(PropertyChangedEventArgs e) => _heard?.Invoke(this, e); void Use() => OnPropertyChanged(); }}" },
        { "a method that ends in the generated one", "partial class A { [Notify] int _size; public void RaisePropertyChanged(string name) => OnPropertyChanged(name); }" },
        { "a method that ends in the generated one, deferred", "[Deferrable] partial class A { [Notify] int _size; public void RaisePropertyChanged(string name) => OnPropertyChanged(name); }" },
        { "a method that ends in the generated overload", "partial class A { [Notify] int _size; void OnPropertyChanged(string name) => OnPropertyChanged(new PropertyChangedEventArgs(name)); }" },
        { "a method that is passed null", $"partial class A : INotifyPropertyChanged {{ [Notify] int _size; {Event} protected void OnPropertyChanged(string? name) {ByName} void Refresh() => OnPropertyChanged(null); }} partial class B : A {{ [Notify] int _more; void Again() => OnPropertyChanged(null); }}" },
        { "a handler with the method's name", "partial class A { [Notify] int _size; public A() => PropertyChanged += OnPropertyChanged; void OnPropertyChanged(object? sender, PropertyChangedEventArgs e) { } }" },
        { "an override of a generated method", "partial class A { [Notify] int _size; } partial class B : A { [Notify] int _more; protected override void OnPropertyChanged(PropertyChangedEventArgs e) => base.OnPropertyChanged(e); void Use() => OnPropertyChanged(); }" },
        { "an abstract method in a base", $"abstract class Base : INotifyPropertyChanged {{ public abstract event PropertyChangedEventHandler? PropertyChanged; protected abstract void OnPropertyChanged(string name); }} abstract partial class A : Base {{ [Notify] int _size; }} class B : A {{ public override event PropertyChangedEventHandler? PropertyChanged; protected override void OnPropertyChanged(string name) {ByName} }}" },
        { "a base that is declared later", "partial class C : B<int> { [Notify] int _three; } class B<T> : A<T> { } partial class A<T> { [Notify] T? _one; }" },
        { "a method over a base that lacks its overload", $"class Base : INotifyPropertyChanged {{ {Event} protected void OnPropertyChanged(PropertyChangedEventArgs e) {ByArgs} }} partial class A : Base {{ [Notify] int _size; void RaisePropertyChanged(string name) => OnPropertyChanged(name); void Use() => OnPropertyChanged(); }}" },
        { "a reactive interface without its extensions", $"namespace ReactiveUI {{ interface IReactiveObject : INotifyPropertyChanged {{ void RaisePropertyChanged(PropertyChangedEventArgs e); }} class Base : IReactiveObject {{ {Event} void IReactiveObject.RaisePropertyChanged(PropertyChangedEventArgs e) {ByArgs} }} }} partial class A : ReactiveUI.Base {{ [Notify] int _size; }} [TrackChanges, Deferrable] partial class B : A {{ [Notify] int _more; }}" },
        { "a base that implements the reactive interface itself", new UserProject($"class Base : ReactiveUI.IReactiveObject {{ {Event} public event PropertyChangingEventHandler? PropertyChanging; public void RaisePropertyChanged(PropertyChangedEventArgs e) {ByArgs} public void RaisePropertyChanging(PropertyChangingEventArgs e) => PropertyChanging?.Invoke(this, e); }} partial class A : Base {{ [Notify] int _size; }}") { WithReactiveUI = true } },
        { "the Toolkit's attributes", new UserProject("using CommunityToolkit.Mvvm.ComponentModel; [ObservableObject] partial class A { [Notify] int _one; [ObservableProperty] int _two; } [INotifyPropertyChanged] sealed partial class B { [Notify] int _one; } partial class C : A { [Notify] int _three; void Use() => OnPropertyChanged(); }") { WithToolkit = true } },
        { "the Toolkit's partial property", new UserProject("using CommunityToolkit.Mvvm.ComponentModel; [Notify] partial class A : ObservableObject { public partial int Ours { get; set; } [ObservableProperty] public partial int Theirs { get; set; } partial void OnTheirsChanged(int value) { } partial void OnOursChanged(int value) { } }") { WithToolkit = true } },
    };

    public static TheoryData<string> OwnNames => Own.Names;

    public static MatrixTheoryData<string, bool> BasesAndPlaces => new(Bases.Keys, [false, true]);

    [Theory]
    [InlineData("private async Task RaisePropertyChanged(PropertyChangedEventArgs e) { PropertyChanged?.Invoke(this, e); await Task.Yield(); }")]
    [InlineData("protected async ValueTask OnPropertyChanged(string name) { PropertyChanged?.Invoke(this, new(name)); await Task.Yield(); }")]
    public void An_async_raise_method_is_called_without_a_warning(string method) =>
        Assert.Equal("Level Twice", Scripts.Script(new($$"""
            using System.Threading.Tasks;
            public partial class Model : INotifyPropertyChanged
            {
                public event PropertyChangedEventHandler? PropertyChanged;
                [Notify] public partial int Level { get; set; }
                public int Twice => Level * 2;
                {{method}}
                public IEnumerable<Action> Steps() => [() => Level = 1];
            }
            """)));

    [Theory, MemberData(nameof(OwnNames))]
    public void A_class_gets_what_it_lacks(string has) => Assert.NotEqual(0, SetterAudit.Run(Own[has].Build()));

    [Theory, MemberData(nameof(BasesAndPlaces))]
    public void A_class_raises_through_its_base(string kind, bool isInAnotherAssembly)
    {
        var library = new UserProject($"public partial class Base {Bases[kind]}") { Name = "Library", WithToolkit = kind == "the Toolkit's", WithReactiveUI = kind == "ReactiveUI's" };
        const string Source = """
            partial class A : Base
            {
                [Notify] int _size;
                public string Text { get => field; set { if (field != value) { field = value; OnPropertyChanged(nameof(Text)); } } } = "";
                public int Rank { get => field; set { if (field != value) { field = value; OnPropertyChanged(new PropertyChangedEventArgs(nameof(Rank))); } } }
            }
            sealed partial class B : A { [Notify] int _more; }
            """;
        var project = isInAnotherAssembly
            ? library with { Name = "App", Sources = [Source], Libraries = [library.Build().ToLibrary()] }
            : library with { Sources = [Source, .. library.Sources] };

        Assert.InRange(SetterAudit.Run(project.Build()), 7, 10);
    }
}
