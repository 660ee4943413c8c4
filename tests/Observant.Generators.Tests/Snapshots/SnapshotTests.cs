using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Snapshots;

/// <summary>Shows what each feature's code looks like. Only the file of the class named <c>Order</c> is kept.</summary>
public class SnapshotTests
{
    private const string Line = "partial class Line { [Notify] private decimal _price; [Notify] private Line? _next; }";

    internal static readonly Cases All = new()
    {
        { "Field", new UserProject("namespace Shop { public partial class Order { [Notify] private string _note = \"\"; } }") { Language = LanguageVersion.CSharp7_3 } },
        { "PartialProperty", "[Notify] partial class Order { public required partial string Note { get; init; } public virtual partial double Weight { get; private set; } }" },
        { "PartialPropertyAtCSharp13", new UserProject("sealed partial class Order { [Notify] public partial string? Note { get; set; } }") { Language = LanguageVersion.CSharp13 } },
        {
            "Options",
            """
            partial class Order
            {
                [Notify(Name = "Title", Setter = Access.Protected, Virtual = true, Equality = Equality.None)] private string _text = "";
                [Notify(Equality = Equality.Reference)] private Uri? _link;
                [Notify(Comparer = typeof(ReferenceEqualityComparer))] private object? _tag;
            }
            """
        },
        {
            "ForwardedAttributes",
            new UserProject("""
                using System.ComponentModel.DataAnnotations;
                partial class Order
                {
                    private const int Longest = 40;

                    /// <summary>Longer than a <see cref="Guid"/>.</summary>
                    [Notify, MaxLength(Longest)]
                    [property: Browsable(false)] [set: System.Diagnostics.DebuggerStepThrough]
                    private string? _note;
                }
                """) { Documentation = DocumentationMode.Diagnose }
        },
        {
            "Hooks",
            """
            partial class Order : INotifyPropertyChanging
            {
                [Notify] private int _count;
                private partial int CoerceCount(int wanted) => Math.Max(wanted, 0);
                partial void OnCountChanging(int next) { }
                partial void OnCountChanged(int from, int to) { }
                partial void OnAnyPropertyChanged(string name, object? oldValue, object? newValue) { }
            }
            """
        },
        {
            "ToolkitBaseAndCommand",
            new UserProject("""
                partial class Order : CommunityToolkit.Mvvm.ComponentModel.ObservableObject
                {
                    [Notify, AlsoNotify(nameof(Stamp)), NotifyCanExecute(nameof(SaveCommand))] private int _count;
                    public int Stamp => 1;
                    [CommunityToolkit.Mvvm.Input.RelayCommand] private void Save() { }
                }
                """) { WithToolkit = true }
        },
        { "ReactiveBase", new UserProject("partial class Order : ReactiveUI.ReactiveObject { [Notify] private int _count; }") { WithReactiveUI = true } },
        { "Record", "partial record Order { [Notify] public partial int Count { get; set; } }" },
        { "NestedGeneric", "partial struct Order<TKey> { sealed partial class Part<T> where T : class { [Notify] private (TKey Key, T? Item) _pair; } }" },
        { "ExposedList", "partial class Order { [ExposeReadOnly] private readonly ObservableCollection<int> _lines = []; [ExposeReadOnly] private Dictionary<int, string> _notes = []; }" },
        { "ExposedSet", "partial class Order { [ExposeReadOnly] private readonly HashSet<string> _tags = []; }" },
        { "CollectionHook", "partial class Order { [ExposeReadOnly] private readonly ObservableCollection<int> _lines = []; partial void OnLinesCollectionChanged(NotifyCollectionChangedEventArgs e) { } }" },
        { "ComputedFromOwnProperty", "partial class Order { [Notify] private decimal _net; public decimal Tax => _net / 5; public decimal Total => Net + Tax; }" },
        { "ComputedFromBase", Line + "[Notify] partial class Order : Line { public decimal Tax => Price / 5; }" },
        { "ComputedFromPath", Line + "partial class Order { [Notify] private Line? _first; public decimal? Second => First?.Next?.Price; }" },
        { "ComputedFromCollection", Line + "partial class Order { [ExposeReadOnly] private readonly ObservableList<Line> _lines = []; public decimal Total => Lines.Sum(line => line.Price); }" },
        { "ComputedFromTracking", "[TrackChanges] sealed partial class Order { public partial int Count { get; set; } public bool IsCountChanged => HasChanged(nameof(Count)); }" },
        {
            "Command",
            Line + """
            partial class Order
            {
                [Notify] private Line? _first;
                private bool CanSave => First?.Price > 0;

                /// <summary>Stores the order.</summary>
                [Command(CanExecute = nameof(CanSave))]
                private System.Threading.Tasks.Task SaveAsync(System.Threading.CancellationToken token) => null!;
                partial void OnSaveFailed(Exception error) { }
            }
            """
        },
        {
            "Watcher",
            """
            partial class Order(TimeProvider clock)
            {
                [Notify] private string _search = "";
                [Watch(nameof(Search), Debounce = 300)] private void Find() { }
            }
            """
        },
        {
            "Validation",
            """
            using System.ComponentModel.DataAnnotations;
            [Validate] sealed partial class Order
            {
                [Notify, Required, MaxLength(9)] private string _name = "";
                [Notify, ValidateDeep] private Order? _next;
                [Rule(nameof(Name))] private string? Differs() => Name == "next" ? "Taken" : null;
            }
            """
        },
        { "Deferrable", "[Deferrable] partial class Order { [Notify] private int _count; }" },
        { "Tracked", "[TrackChanges] partial class Order { [Notify] private int _count; }" },
        { "TrackedDeepInDerivedClass", "[TrackChanges] partial class Entity; partial class Order : Entity, IEditableObject { [ExposeReadOnly, TrackDeep] private readonly ObservableList<Entity> _lines = []; }" },
        { "LiveView", "partial class Order { [Notify] private int _least; private readonly ObservableList<int> _sizes = []; [LiveView] private LiveQuery<int> LargeQuery => _sizes.Live().Where(size => size >= Least); }" },
        { "Dispatch", "[Dispatch] partial class Order { [Notify] private int _count; [ExposeReadOnly] private readonly ObservableList<int> _lines = []; }" },
        { "Sortable", "[Sortable] partial class Order { public int Count { get; set; } public string? Note { get; set; } public object? Tag { get; set; } }" },
        {
            "Overrides",
            """
            class Plain { public virtual int Count { get; set; } protected virtual IList<int> LinesCollection { get; } = new List<int>(); }
            [NotifyOverrides, OverrideCollection("LinesCollection", ExposeAs = "Lines")] partial class Order : Plain;
            """
        },
    };

    public static TheoryData<string> Names => All.Names;

    [Theory, MemberData(nameof(Names))]
    public Task The_output_is_as_reviewed(string feature) =>
        Verify(All[feature].Build().Driver)
            .IgnoreGeneratedResult(result => !result.HintName.StartsWith("Order.", StringComparison.Ordinal) || !result.HintName.Contains(".Observant."))
            .UseDirectory("Output")
            .UseFileName(feature);

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();
}
