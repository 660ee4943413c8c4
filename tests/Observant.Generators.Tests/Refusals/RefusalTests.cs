using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Refusals;

public class RefusalTests
{
    private const string Event = "public event PropertyChangedEventHandler? PropertyChanged;";
    private const string Annotations = "using System.ComponentModel.DataAnnotations; ";
    private const string Mark = "class MarkAttribute(int rank) : Attribute { public int Rank => rank; }";

    internal static readonly Cases All = new()
    {
        { "a class that is not partial", "class {|OBS0001:A|} { [Notify] int _size; }" },
        { "a container that is not partial", "struct {|OBS0001:Outer|} { partial class Middle { partial class A { [Notify] int _size; } } }" },
        { "a tracked class's child that is not partial", "[TrackChanges] partial class A; class {|OBS0001:B|} : A { [Notify] int _size; }" },
        { "a validated class's child that is not partial", Annotations + "[Validate] partial class A; class {|OBS0001:B|} : A { [Required] public string Name => \"\"; }" },
        { "a validated record", "[{|OBS0008:Validate|}] partial record A;" },
        { "members that validation generates", "[Validate] partial class A { public bool {|OBS0005:IsValid|} => true; public void {|OBS0005:Validate|}() { } } partial class B : A { [Notify] int _size; }" },
        { "a base that validates", new UserProject("[{|OBS0070:Validate|}] partial class A : CommunityToolkit.Mvvm.ComponentModel.ObservableValidator;") { WithToolkit = true } },
        { "a class that validates by hand", "[{|OBS0070:Validate|}] partial class A : INotifyDataErrorInfo { public bool HasErrors => false; public event EventHandler<DataErrorsChangedEventArgs>? ErrorsChanged; public System.Collections.IEnumerable GetErrors(string? name) => \"\"; }" },
        { "checks in a class that is not validated", "partial class A { [{|OBS0071:Rule|}] string? Fits() => null; [{|OBS0071:ValidateDeep|}] public A? Next { get; } }" },
        { "methods that are no rules", "[Validate] partial class A { [Rule] bool {|OBS0072:One|}() => true; [Rule] string? {|OBS0072:Two|}(int size) => null; [Rule] string? {|OBS0072:Three|}(CancellationToken token) => null; [Rule] string? {|OBS0072:Four|}<T>() => null; [Rule(Debounce = -1)] string? {|OBS0072:Five|}() => null; }" },
        { "members that hold nothing validated", "class B; [Validate] partial class A { [ValidateDeep] public B? {|OBS0073:One|} { get; } [ValidateDeep] public int[]? {|OBS0073:Two|} { get; } [ValidateDeep] public static A? {|OBS0073:Three|} { get; } }" },
        { "attributes that cannot be checked", Annotations + "file class LocalAttribute : ValidationAttribute; [Validate] partial class A { [{|OBS0073:Required|}] public string? One; [{|OBS0073:Required|}] public static string? Two { get; } [{|OBS0073:Local|}] public int Three => 3; }" },
        { "a rule that reads its own result", "[Validate] partial class A { bool IsBad => !IsValid; [{|OBS0074:Rule|}] string? Whole() => IsBad ? \"Bad\" : null; }" },
        { "a struct", "partial struct {|OBS0002:A|} { [Notify] public partial int Size { get; set; } }" },
        { "a record struct", "partial record struct {|OBS0002:A|} { [Notify] int _size; }" },
        { "an interface", "partial interface {|OBS0002:IA|} { [Notify] int Size { get; set; } }" },
        { "a static class", "static partial class {|OBS0002:A|} { [Notify] static int _size; }" },
        { "a file-local class", "file partial class {|OBS0002:A|} { [Notify] int _size; }" },
        { "a class in a file-local one", "file partial class Outer { partial class {|OBS0002:A|} { [Notify] int _size; } }" },
        { "a class in an extension block", "static partial class Outer { extension(int x) { partial class {|OBS0002:A|} { [Notify] int _size; } } }" },
        { "fields that cannot be set", "partial class A { [Notify] static int {|OBS0003:_one|}; [Notify] const int {|OBS0003:_two|} = 1; [Notify] readonly int {|OBS0003:_three|}; }" },
        { "a static partial property", "partial class A { [Notify] public static partial int {|OBS0003:Size|} { get; set; } }" },
        { "partial properties that a class's attribute passes over", "[Notify] partial class A { public static partial int {|OBS0003:Total|} { get; set; } public partial int {|OBS0003:Size|} { get; } }" },
        { "a property that is not partial", "partial class A { [Notify] public int {|OBS0003:Size|} { get; set; } }" },
        { "a property with no setter", "partial class A { [Notify] public partial int {|OBS0003:Size|} { get; } }" },
        { "a property with an implementation", "partial class A { [Notify] public partial int {|OBS0003:Size|} { get; set; } public partial int Size { get => 0; set { } } }" },
        { "an indexer", "partial class A { [Notify] public partial int {|OBS0003:this|}[int i] { get; set; } }" },
        { "pointers and ref structs", "unsafe partial class A { [Notify] int* {|OBS0003:_one|}; [Notify] delegate*<void>[]? {|OBS0003:_two|}; [Notify] public partial Span<int> {|OBS0003:C|} { get; set; } }" },
        { "a type that the property would leak", "public partial class A { enum Mode { On } [Notify] List<Mode>? {|OBS0003:_modes|}; }" },
        { "a tracked field that is obsolete as an error", "[TrackChanges] partial class A { [Notify, Obsolete(\"Gone\", error: true)] int {|OBS0003:_size|}; }" },
        { "a record's parameter", "partial record A([property: {|OBS0003:Notify|}] int Size);" },
        { "a field that the Toolkit generates too", new UserProject("partial class A : CommunityToolkit.Mvvm.ComponentModel.ObservableObject { [Notify, CommunityToolkit.Mvvm.ComponentModel.ObservableProperty] int {|OBS0003:_size|}; }") { WithToolkit = true } },
        { "forwarding an unknown attribute", "partial class A { [Notify] [property: {|OBS0003:Missing|}, {|OBS0003:String|}] int _size; }" },
        { "forwarding to the wrong target", "partial class A { [Notify] [property: {|OBS0003:NonSerialized|}] [get: {|OBS0003:Flags|}] int _size; }" },
        { "forwarding twice", "class OfAttribute<T> : Attribute; partial class A { [Notify] [property: Browsable(true), {|OBS0003:Browsable(false)|}, Of<int>, {|OBS0003:Of<long>|}] int _size; }" },
        { "forwarding wrong arguments", Mark + "partial class A { [Notify] [property: {|OBS0003:Mark(\"one\")|}] int _one; [Notify] [property: {|OBS0003:Mark|}] int _two; [Notify] [property: {|OBS0003:Mark(1, Other = 2)|}] int _three; }" },
        { "forwarding what is no constant", Mark + "partial class A { [Notify] [property: {|OBS0003:Mark(Environment.TickCount)|}] int _one; [Notify] [property: {|OBS0003:Mark(Missing)|}] int _two; [Notify] [property: {|OBS0003:Mark(Math.Abs(1))|}] int _three; }" },
        { "forwarding what is file-local", "file class LocalAttribute : Attribute { public const string Text = \"\"; } partial class A { [Notify] [property: {|OBS0003:Local|}, {|OBS0003:Description(LocalAttribute.Text)|}] int _size; }" },
        { "fields that give no name", "partial class A { [Notify] int {|OBS0004:Size|}; [Notify] int {|OBS0004:_|}; [Notify] int {|OBS0004:m_|}; [Notify] int {|OBS0004:_1st|}; [Notify] int {|OBS0004:数量|}; }" },
        { "a name that is no identifier", "partial class A { [Notify(Name = {|OBS0004:\"Two words\"|})] int _one; [Notify(Name = {|OBS0004:\"\"|})] int _two; }" },
        { "two fields with one name", "partial class A { [Notify] int _size; [Notify] int {|OBS0005:m_size|}; }" },
        { "the name of a member", "partial class A { [Notify] int {|OBS0005:_size|}; void Size() { } [Notify] int {|OBS0005:_mode|}; enum Mode { } [Notify] int {|OBS0005:_item|}; int this[int i] => i; }" },
        { "the name of the class or its parameter", "partial class Size<Item> { [Notify] int {|OBS0005:_size|}; [Notify] int {|OBS0005:_item|}; }" },
        { "the name of a base's member", "partial class A { [Notify] int _size; public int Count; } partial class B : A { [Notify] int {|OBS0005:size|}; [Notify] int {|OBS0005:_count|}; [Notify] int {|OBS0005:_toString|}; }" },
        { "a name that a tracked base will have", "[TrackChanges] partial class A; partial class B : A { [Notify] bool {|OBS0005:_isChanged|}; }" },
        { "the name of the event", "partial class A { [Notify] int {|OBS0005:_propertyChanged|}; }" },
        { "a member with the event's name", "partial class {|OBS0005:A|} { [Notify] int _size; public bool PropertyChanged; }" },
        { "a name that a record cannot have", "partial record A { [Notify] int {|OBS0005:_clone|}; }" },
        { "a name that generated code uses", "partial class A { [Notify] int _size; int {|OBS0005:ObservantArgs|}; }" },
        { "a class with a name that generated code uses", "partial class {|OBS0005:ObservantArgs|} { [Notify] int _size; }" },
        { "a base with no raise method", $"class Base : INotifyPropertyChanged {{ {Event} void OnPropertyChanged(string name) {{ }} }} partial class {{|OBS0006:A|}} : Base {{ [Notify] int _size; }}" },
        { "an event with accessors and no raise method", "partial class {|OBS0006:A|} : INotifyPropertyChanged { public event PropertyChangedEventHandler? PropertyChanged { add { } remove { } } [Notify] int _size; }" },
        { "an event of another type", "partial class {|OBS0006:A|} { public event Action? PropertyChanged; [Notify] int _size; }" },
        { "a base that cannot raise PropertyChanging", "class Base : INotifyPropertyChanging { public event PropertyChangingEventHandler? PropertyChanging; } partial class {|OBS0006:A|} : Base { [Notify] int _size; }" },
        { "a field's options elsewhere", "[Notify({|OBS0007:Virtual = true|})] partial class A { [Notify({|OBS0007:Name = \"B\"|})] public partial int Size { get; set; } }" },
        { "options that do not fit", "sealed partial class A { [Notify(Virtual = {|OBS0007:true|})] int _one; [Notify(Equality = {|OBS0007:Equality.Reference|})] int _two; [Notify(Setter = {|OBS0007:(Access)9|})] int _three; [Notify(Equality = {|OBS0007:(Equality)9|})] int _four; }" },
        { "comparers that do not fit", "partial class A { [Notify(Comparer = {|OBS0007:typeof(EqualityComparer<long>)|})] int _one; [Notify(Comparer = {|OBS0007:typeof(StringComparer)|})] string? _two; [Notify(Comparer = {|OBS0007:typeof(EqualityComparer<>)|})] int _three; [Notify(Equality = Equality.None, Comparer = {|OBS0007:typeof(EqualityComparer<int>)|})] int _four; }" },
        { "a class's comparer that fits nothing", "[Notify(Comparer = {|OBS0007:typeof(Uri)|})] partial class A { [Notify] int _one, _two; }" },
        { "a file-local comparer", "file class Same : EqualityComparer<int> { public override bool Equals(int a, int b) => true; public override int GetHashCode(int a) => 0; } partial class A { [Notify(Comparer = {|OBS0007:typeof(Same)|})] int _size; }" },
        { "other features on a record", "[{|OBS0008:TrackChanges|}, {|OBS0008:Deferrable|}] partial record A { [{|OBS0008:ExposeReadOnly|}] readonly List<int> _ids = []; }" },
        { "invoking a record's event", "partial record A { [Notify] int _size; void Raise() => {|OBS0008:PropertyChanged|}?.Invoke(this, new(\"\")); }" },
        { "a partial property before C# 13", new UserProject("[Notify] partial class A { public partial int {|OBS0009:Size|} { get; set; } }") { Language = LanguageVersion.CSharp12 } },
        { "an initializer before C# 14", new UserProject("partial class A { [Notify] public partial int {|OBS0009:Size|} { get; set; } = 1; }") { Language = LanguageVersion.CSharp13 } },
        { "hooks that need C# 9", new UserProject("partial class A { [Notify] int _size; private partial int {|OBS0009:CoerceSize|}(int value) => value; private partial void {|OBS0009:OnSizeChanged|}() { } }") { Language = LanguageVersion.CSharp8 } },
        { "coercion with no accessibility", "partial class A { [Notify] int _size; partial int {|OBS0010:CoerceSize|}(int value) => value; }" },
        { "hooks with the wrong signature", "partial class A { [Notify] int _size; partial void {|OBS0010:OnSizeChanged|}(long value) { } partial void {|OBS0010:OnSizeChanging|}() { } partial void {|OBS0010:CoerceSize|}(ref int value) { } static partial void {|OBS0010:OnSizeChanged|}() { } partial void {|OBS0010:OnAnyPropertyChanged|}(string name) { } }" },
        { "hooks with the wrong name", "partial class A { [Notify] int _size; partial void {|OBS0011:OnSiezChanged|}() { } partial void {|OBS0011:OnSizeChange|}() { } partial void {|OBS0011:OnSizeCollectionChanged|}(NotifyCollectionChangedEventArgs e) { } }" },
        { "a hook of a base's property", "partial class A { [Notify] int _size; } partial class B : A { [Notify] int _count; partial void {|OBS0011:OnSizeChanged|}() { } }" },
        { "hooks that are not partial", "partial class A { [Notify] int _size; void {|OBS0012:OnSizeChanged|}() { } int {|OBS0012:CoerceSize|}(int value) => value; }" },
        { "unknown names", "partial class A { [Notify, AlsoNotify({|OBS0013:\"Aera\"|}), NotifyCanExecute({|OBS0013:\"Save\"|})] int _size; [ComputedFrom({|OBS0013:\"Siez\"|})] public int Area => 1; }" },
        { "a command with no refresh method", "partial class A { [Notify, NotifyCanExecute({|OBS0014:nameof(Save)|})] int _size; public System.Windows.Input.ICommand? Save { get; } }" },
        { "what cannot be exposed", "partial class A { [ExposeReadOnly] int {|OBS0015:_one|}; [ExposeReadOnly] string? {|OBS0015:_two|}; [ExposeReadOnly] static List<int>? {|OBS0015:_three|}; [ExposeReadOnly] int[,]? {|OBS0015:_four|}; [ExposeReadOnly(Name = \"F\")] public List<int> {|OBS0015:E|} { get; } = []; }" },
        { "an exposed property with no name", "partial class A { [ExposeReadOnly] List<int> {|OBS0004:Ids|} { get; } = []; }" },
        { "an observable field that can be replaced", "partial class A { [ExposeReadOnly] ObservableCollection<int> {|OBS0016:_ids|} = []; }" },
        { "a hooked collection that an initializer replaces", "partial class A { [ExposeReadOnly] readonly ObservableCollection<int> {|OBS0015:_ids|} = []; public int[] Seed { init => _ids = [.. value]; } partial void OnIdsCollectionChanged(NotifyCollectionChangedEventArgs e) { } }" },
        { "a deep member that an initializer replaces", "[TrackChanges] partial class A { [ExposeReadOnly, TrackDeep] readonly ObservableCollection<int> {|OBS0020:_ids|} = []; public int[] Seed { init => _ids = [.. value]; } }" },
        { "a constructor that does not initialize", "partial class A { [ExposeReadOnly] readonly ObservableCollection<int> _ids = []; public {|OBS0017:A|}() { } void Add() => _ids.Add(1); partial void OnIdsCollectionChanged(NotifyCollectionChangedEventArgs e) { } }" },
        { "features that need an excluded run time", new UserProject("[{|OBS0018:TrackChanges|}] partial class A; partial class B { [Notify] B? _next; public B? {|OBS0018:Third|} => Next?.Next; }") { Properties = new() { ["ObservantRuntimeExcluded"] = "true" } } },
        { "a read that cannot be followed", "partial class A { [Notify] int _size; public int Count; public int Sum => Size + {|OBS0019:Count|}; }" },
        { "what cannot be tracked deeply", "[TrackChanges] partial class A { [Notify, TrackDeep] List<int>? {|OBS0020:_ids|}; } partial class B { [Notify, TrackDeep] A? {|OBS0020:_one|}; }" },
        { "a child that is not tracked deeply", "[TrackChanges] partial class A { [Notify] A? {|OBS0021:_next|}; }" },
        { "a plain property in a tracked class", "[TrackChanges] partial class A { public int {|OBS0022:Size|} { get; set; } }" },
        { "a live view of no query", "partial class A { [LiveView] private int {|OBS0023:SizeQuery|} => 1; }" },
        { "overrides with nothing to override", "class Base; [OverrideCollection({|OBS0024:\"Items\"|})] partial class A : Base;" },
        { "an attribute with no effect", "partial class A { [Notify] int _size; [{|OBS0025:AlsoNotify(nameof(Size))|}] public int Count; }" },
        { "a command with a result", "partial class A { [Command] int {|OBS0065:Save|}() => 1; }" },
        { "a guard that is no bool", "partial class A { int N => 1; [Command(CanExecute = {|OBS0066:nameof(N)|})] void Go() { } }" },
        { "a watcher of nothing", "partial class A { [Watch] void {|OBS0067:Find|}() { } }" },
    };

    private static readonly Cases NearMisses = new()
    {
        { "a tracked class's child that asks for nothing", "[TrackChanges] partial class A; class B : A { public int Size => 1; }" },
        { "a struct with other attributes", "[Serializable] public struct A { [NonSerialized] public int Size; }" },
        { "a static partial property beside a class's attribute", "[Notify] partial class A { public static partial int Size { get; set; } public static partial int Size { get => 0; set { } } }" },
        { "a get-only partial property that another generator may implement", new UserProject("[Notify, Filled] partial class A { public partial int Size { get; } }") { OtherGenerators = GivenFile.Of("class FilledAttribute : System.Attribute { } partial class A { public partial int Size => 1; }") } },
        { "an internal type in an internal class", "enum Mode { On } partial class A { [Notify] Mode _mode; }" },
        { "a base's private member of the same name", "class Base { int Size => 1; } partial class A : Base { [Notify] int _size; }" },
        { "a class's option that fits only some members", "[Notify(Equality = Equality.Reference)] partial class A { public partial int Size { get; set; } public partial object? Item { get; set; } }" },
        { "a method named as a hook that is called", "partial class A { [Notify] int _size; void OnSizeChanged() { } public void Refresh() => OnSizeChanged(); }" },
        { "a method named as a hook that is a handler", "partial class A { [Notify] int _size; void OnSizeChanged(object sender, EventArgs e) { } }" },
        { "a partial method of the user's own", "partial class A { [Notify] int _size; partial void OnLoadChanged(); partial void OnLoadChanged() { } }" },
        { "names of generated and inherited members", "partial class A { [Notify] int _size; } partial class B : A { [Notify, AlsoNotify(nameof(Size), nameof(Count), \"Item[]\")] int _more; [Notify] int _count; }" },
        { "a base with no raise method and nothing to raise", $"class Base : INotifyPropertyChanged {{ {Event} void Use() => PropertyChanged?.Invoke(this, new(\"\")); }} partial class A : Base {{ [ExposeReadOnly] readonly List<int> _ids = []; }}" },
        { "an ordinary method named as the hook of a collection that an initializer replaces", "partial class A { [ExposeReadOnly] readonly ObservableCollection<int> _ids = []; public int[] Seed { init => _ids = [.. value]; } public void OnIdsCollectionChanged(int count) { } }" },
        { "an excluded run time that is not needed", new UserProject("partial class A { [Notify] int _size; public int Twice => Size * 2; [ExposeReadOnly] readonly HashSet<int> _ids = []; }") { Properties = new() { ["ObservantRuntimeExcluded"] = "true" } } },
        { "untracked and init properties", "[TrackChanges] partial class A { [Untracked] public int Size { get; set; } public int Id { get; init; } }" },
    };

    public static TheoryData<string> Names => All.Names;

    public static TheoryData<string> NearMissNames => NearMisses.Names;

    [Theory, MemberData(nameof(Names))]
    public void The_mistake_is_reported_where_it_was_made(string mistake)
    {
        var build = All[mistake].BuildUnchecked();

        // The compiler has its own things to say about the user's files, such as that a partial member is missing.
        build.AssertMarkedDiagnostics(diagnostic => diagnostic.Id.StartsWith("OBS", StringComparison.Ordinal) || diagnostic.IsInGeneratedCode());
        if (build.Compilation.GetDeclarationDiagnostics(TestContext.Current.CancellationToken).Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            Assert.NotEmpty(build.GeneratorDiagnostics);
        }
    }

    [Theory, MemberData(nameof(NearMissNames))]
    public void A_near_miss_stays_quiet(string shape) => NearMisses[shape].Build();

    [Fact]
    public void Every_refusal_has_a_case() => Assert.Equal(
        Rules.All.Where(rule => !rule.Equals(Rules.GeneratorFailed) && !rule.Equals(Rules.ViewCannotHear)).Select(rule => rule.Id).Order(),
        All.Values.SelectMany(project => project.Files).SelectMany(file => file.Marks).Select(mark => mark.Id).Distinct().Order());

    [Fact]
    public void A_refusal_leaves_other_members_and_types_their_code()
    {
        var build = new UserProject("class A { [Notify] int _one; } partial class B { [Notify] static int _two; [Notify] int _size; }").BuildUnchecked();

        Assert.Contains("public int Size", build.GeneratedText);
    }

    [Fact]
    public void A_failure_of_the_generator_is_reported_at_its_type()
    {
        var compilation = new UserProject("partial class A { [Notify] int _size; }").Compile();
        var parsed = Parsing.TypeParser.Parse(compilation.GetTypeByMetadataName("A"), compilation, TestContext.Current.CancellationToken);

        var planned = Planning.Planner.Plan(parsed with { Computed = null }, new(InferDependencies: true, RuntimeExcluded: false));

        Assert.Null(planned.Output);
        Assert.Equal(("OBS0026", parsed.Place), planned.Problems.Select(problem => (problem.Id, problem.Place)).Single());
    }
}
