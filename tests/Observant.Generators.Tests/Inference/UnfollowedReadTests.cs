using Observant.Generators.Tests.Harness;

namespace Observant.Generators.Tests.Inference;

public class UnfollowedReadTests
{
    private const string Others = """
        [Notify] partial class Child
        {
            public partial int Level { get; set; }
            public partial Child Next { get; set; }
            public ObservableCollection<Child> Children { get; } = new();
            public int Plain { get; set; }
            public int Constant { get; } = 1;
            public int Twice() => Level * 2;
        }
        [Notify] partial class Rich { public partial int Level { get; set; } public virtual int Rate() => Level; }
        static class Extensions
        {
            public static int Size<T>(this IEnumerable<T> items) => items.Count();
        }
        class Bag { public int Size { get; set; } public int Fixed { get; init; } public int Double => Size * 2; }
        record Point(int Left) { public int Double => Left * 2; }
        interface IBag { int Size { get; set; } int Weight { get; } int Load => Size * Weight; }
        static class Shared { public static int Count { get; set; } public static readonly Child Child = new(); }
        """;

    [Theory]
    [InlineData("int _plain; public void Bump() => _plain++; public int X => {|OBS0019:_plain|};")]
    [InlineData("public int Auto { get; set; } public int X => {|OBS0019:Auto|};")]
    [InlineData("public int X => {|OBS0019:Child.Plain|};")]
    [InlineData("readonly Bag _bag = new(); public int X => {|OBS0019:_bag.Size|};")]
    [InlineData("readonly Bag _bag = new(); public int X => {|OBS0019:_bag.Double|};")]
    [InlineData("[Notify] IBag _bag; public int X => {|OBS0019:Bag.Size|};")]
    [InlineData("readonly List<int> _list = new(); public int X => {|OBS0019:_list.Count|};")]
    [InlineData("readonly List<Child> _list = new(); public int X => {|OBS0019:_list.Sum(c => c.Level)|};")]
    [InlineData("public int X => {|OBS0019:Shared.Count|};")]
    [InlineData("public int X => {|OBS0019:Shared.Child.Level|};")]
    [InlineData("public DateTime X => {|OBS0019:DateTime.Now|};")]
    [InlineData("readonly System.Threading.Tasks.Task<Child> _task = null; public int X => {|OBS0019:_task.Result|}.Level;")]
    [InlineData("readonly Func<int> _read; public Model(Func<int> read) => _read = read; public int X => {|OBS0019:_read()|};")]
    [InlineData("public int X { get { int n = 0; for (var c = Child; c != null; {|OBS0019:c|} = c.Next) n++; return n; } }")]
    [InlineData("public int X => Sum(Child); int Sum(Child c) => c.Level + c.Children.Sum({|OBS0019:Sum|});")]
    [InlineData("public int X => Helper(); int Helper() => {|OBS0019:Child.Plain|};")]
    [InlineData("[Notify] IBag _bag; public int X => {|OBS0019:Bag.Load|};")]
    [InlineData("public int X { get { Child c = new(); ref var alias = ref c; {|OBS0019:alias|} = Child; return c.Level; } }")]
    [InlineData("public int X { get { var c = Child; again: if (c.Next != null) { {|OBS0019:c|} = c.Next; goto again; } return c.Level; } }")]
    [InlineData("public string Name { get => {|OBS0019:field|}; set => field = value; } public int X => Name.Length;")]
    [InlineData("public ICollection<int> Some { get; } = []; public int X => {|OBS0019:Some.Count|};")]
    [InlineData("readonly IEnumerable<Child> _big; public Model() => _big = Child.Children.Where(c => c.Level > 1); public int X => {|OBS0019:_big.Count()|};")]
    [InlineData("readonly Func<Child, bool> _keep; public Model(Func<Child, bool> keep) => _keep = keep; public int X => {|OBS0019:Child.Children.Count(_keep)|};")]
    [InlineData("readonly System.Diagnostics.Stopwatch _watch = new(); public TimeSpan X => {|OBS0019:_watch.Elapsed|};")]
    [InlineData("readonly TimeProvider _clock = TimeProvider.System; public DateTimeOffset X => {|OBS0019:_clock.GetUtcNow()|};")]
    [InlineData("public bool X => {|OBS0019:System.IO.File.Exists(\"a\")|};")]
    [InlineData("readonly WeakReference<Child> _weak = new(null); public int X => {|OBS0019:_weak.TryGetTarget(out var c)|} ? c.Level : 0;")]
    [InlineData("public int X => {|OBS0019:Child.Plain|} + Child.Plain + Shared.Count + Helper(); int Helper() => Shared.Count;")]
    public void A_read_that_can_change_unheard_is_reported_where_it_is_made(string members) => Project(members).Build();

    [Theory]
    [InlineData("public int X => {|OBS0019:((dynamic)Child).Level|};")]
    [InlineData("public string X => {|OBS0019:System.Text.Json.JsonSerializer.Serialize(All)|};")]
    [InlineData("public object X => {|OBS0019:typeof(Child).GetProperty(\"Level\").GetValue(Child)|};")]
    [InlineData("public bool X => {|OBS0019:System.ComponentModel.DataAnnotations.Validator.TryValidateObject(this, null, null)|};")]
    [InlineData("public int X => {|OBS0019:Rich.Rate()|};")]
    public void A_child_that_is_handed_to_code_which_cannot_be_seen_is_reported(string members) =>
        Project("[Notify] Rich _rich = new(); public ObservableCollection<Rich> All { get; } = new(); " + members).Build();

    [Theory]
    [InlineData("public string X => $\"{Child}\" + Child + string.Join(\",\", Child.Children);")]
    [InlineData("public int X => Child.Children.Size();")]
    [InlineData("readonly int _fixed = 1; const int Limit = 2; public int X => _fixed + Limit + Child.Constant;")]
    [InlineData("int _once; public Model(int once) => _once = once; public int X => _once;")]
    [InlineData("public int Once { get; private set; } public Model() => Once = 1; public int X => Once;")]
    [InlineData("readonly Bag _bag = new(); public int X => _bag.Fixed;")]
    [InlineData("readonly Point _point = new(1); public int X => _point.Double;")]
    [InlineData("[Notify] IBag _bag; public int X => Bag.Weight;")]
    [InlineData("readonly int[] _sizes = [1]; public int X => _sizes.Sum() + _sizes.Length;")]
    [InlineData("string _cache; public string X => _cache ??= \"a\";")]
    [InlineData("public int X => new Child().Level + Math.Max(Child.Level, 1);")]
    [InlineData("public bool X => Child.Equals(null) || Child.Children.Contains(Child);")]
    [InlineData("public string X { get { var text = new System.Text.StringBuilder(); text.Append(Child.Level); return text.ToString(); } }")]
    [InlineData("[ComputedFrom(\"Child.Level\")] public int X => Child.Twice();")]
    [InlineData("[DoNotNotify] public int X => Child.Twice(); private int Y => Child.Plain;")]
    [InlineData("int _count; public int Count => _count; public void Bump() { _count++; OnPropertyChanged(nameof(Count)); }")]
    [InlineData("public int X => Fib(Child.Level); static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);")]
    [InlineData("[LiveView] LiveQuery<Child> BigQuery => Child.Children.Live().Where(c => c.Level > Child.Level).OrderBy(c => c.Level);")]
    [InlineData("static readonly Dictionary<int, string> Names = new() { [1] = \"a\" }; public string X => Names.TryGetValue(Child.Level, out var n) ? n : Names[1];")]
    [InlineData("static readonly System.Text.RegularExpressions.Regex Word = new(\"a\"); public string X => Word.Match(\"a\").Groups[0].Value + Word.Matches(\"\").Count;")]
    [InlineData("[Notify] Uri _uri; [Notify] Exception _error; public string X => Uri.Host + Error.GetBaseException().Message + Error.GetType().Name;")]
    [InlineData("public string X => Child.Level.ToString(System.Globalization.CultureInfo.CurrentCulture) + Environment.NewLine + TimeSpan.Zero;")]
    [InlineData("[Notify] DayOfWeek _day; public string X => string.Join(\",\", Enum.GetValues<DayOfWeek>().Where(d => d != Day)) + System.IO.Path.GetFileName(\"a\");")]
    [InlineData("[Notify] IReadOnlyList<Child> _rows = []; public int X => Rows.Count + Rows.Sum(row => row.Level);")]
    [InlineData("public ICollection<Child> Some { get; } = new ObservableCollection<Child>(); public int X => Some.Sum(c => c.Level);")]
    [InlineData("readonly List<int> _seed = []; Bag _made; public Bag X => _made ??= new Bag { Size = _seed.Count };")]
    [InlineData("readonly Lazy<Child> _lazy = new(() => new()); public int X => _lazy.Value.Level;")]
    [InlineData("[Notify] DateTime? _due; [Notify] (int A, string B) _pair; public int X => (Due?.Year ?? Due.GetValueOrDefault().Day) + Pair.A + Pair.B.Length;")]
    [InlineData("public string[] X => Child.Children.Select(c => c.Level.ToString()).Order(StringComparer.Ordinal).Distinct(StringComparer.Ordinal).ToArray();")]
    [InlineData("public int X { get { ArgumentNullException.ThrowIfNull(Child); System.Diagnostics.Debug.WriteLine(Child); lock (this) return Child.Level; } }")]
    [InlineData("bool _on; public bool On { get => _on; set => Put(ref _on, value, () => On); } public bool X => !_on && On; "
        + "void Put(ref bool slot, bool value, Func<bool> which) { slot = value; OnPropertyChanged(\"On\"); }")]
    [InlineData("bool _busy; public bool Busy => _busy; public bool X => !_busy; public void Start() => Put(ref _busy, true, nameof(Busy)); "
        + "void Put(ref bool slot, bool value, string name) { slot = value; OnPropertyChanged(name); }")]
    [InlineData("public BindingList<Child> Bound { get; } = []; public int X => Bound.Count + Bound.Sum(c => c.Level);")]
    [InlineData("bool Keep(Child c) => c.Level > 1; [LiveView] LiveQuery<Child> KeptQuery => Child.Children.Live().Where(Keep).Where(c => Keep(c));")]
    [InlineData("[LiveView] LiveQuery<Child> LetQuery => from c in Child.Children.Live() let n = c.Level where c.Level > n orderby n select c;")]
    public void A_read_that_is_followed_or_cannot_change_is_not_reported(string members) =>
        Assert.DoesNotContain(Project(members).Build().Diagnostics, diagnostic => diagnostic.Id is "OBS0019" or "OBS0034");

    [Fact]
    public void A_path_past_the_limit_is_reported_and_the_class_still_builds()
    {
        var result = Project($"public int X => Child{string.Concat(Enumerable.Repeat(".Next", 70))}.Level;").Build();
        Assert.Single(result.Diagnostics, diagnostic => diagnostic.Id == "OBS0019");
    }

    [Fact]
    public void A_record_says_that_it_follows_no_child() =>
        new UserProject(Others, "partial record Model { [Notify] private Child _child = new(); public int {|OBS0019:X|} => Child.Level; }") { Nullable = false }.Build();

    [Theory]
    [InlineData("public Child Late { get; init; }")]
    [InlineData("public Child Late { get => field; init => field = value ?? new(); }")]
    [InlineData("readonly Child _late; public Child Late { get => _late; init => _late = value; }")]
    [InlineData("")]
    public void A_child_that_an_initializer_stores_after_the_subscriptions_is_reported(string late)
    {
        const string Reader = "public int {|OBS0019:X|} => Late.Level;";
        string inherited = late == "" ? "public Child Late { get; init; }" : "";
        new UserProject(Others, $$"""
            class Plain { {{inherited}} }
            class Base : Plain, INotifyPropertyChanged
            {
                public event PropertyChangedEventHandler PropertyChanged;
                protected void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
            }
            [Notify] partial class FromConstructor : Base { {{late}} {{Reader}} }
            [Notify] partial class FromCall : Plain { {{late}} {{Reader}} public FromCall() => InitializeObservant(); }
            [Notify] partial class FromSubscriber : Plain { {{late}} public int X => Late.Level; }
            """)
        { Nullable = false }.Build();
    }

    private static UserProject Project(string members) =>
        new(Others, $"partial class Model {{ [Notify] private Child _child = new(); {members} }}") { Nullable = false };
}
