using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Commands;

/// <summary>Each source marks the diagnostics that it must get, and must otherwise compile with no warning.</summary>
public class CommandTests
{
    private const string Usings = "using System.Threading.Tasks;\n";

    [Theory]
    [InlineData("[Command] async void {|OBS0065:Save|}() => await Task.Yield();")]
    [InlineData("[Command] int {|OBS0065:Save|}() => 1;")]
    [InlineData("[Command] void {|OBS0065:Save|}<T>() { }")]
    [InlineData("[Command] void {|OBS0065:Save|}(int a, int b) { }")]
    [InlineData("[Command] void {|OBS0065:Save|}(ref int a) { }")]
    [InlineData("[Command] void {|OBS0065:Save|}(Span<int> a) { }")]
    [InlineData("[Command] void {|OBS0065:Save|}(CancellationToken token) { }")]
    [InlineData("[Command] Task {|OBS0065:Save|}(CancellationToken token, int a) => Task.CompletedTask;")]
    [InlineData("class Secret { } [Command] void {|OBS0065:Save|}(Secret a) { }")]
    [InlineData("[Command(Name = {|OBS0065:\"a; b\"|})] void Save() { }")]
    [InlineData("[Command(WhileRunning = {|OBS0065:WhileRunning.Overlap|})] void Save() { }")]
    [InlineData("[Command(WhileRunning = {|OBS0065:WhileRunning.Restart|})] Task Save() => Task.CompletedTask;")]
    [InlineData("[Command] void Save() { } [Command] void {|OBS0005:Save|}(int a) { }")]
    [InlineData("int SaveCommand => 1; [Command] void {|OBS0005:Save|}() { }")]
    [InlineData("int Can => 1; [Command(CanExecute = {|OBS0066:nameof(Can)|})] void Save() { }")]
    [InlineData("bool Can(string a) => true; [Command(CanExecute = {|OBS0066:nameof(Can)|})] void Save(int a) { }")]
    [InlineData("bool Can() => true; bool Can(int a) => true; [Command(CanExecute = {|OBS0066:nameof(Can)|})] void Save(int a) { }")]
    [InlineData("bool CanSave => true; [Command(CanExecute = {|OBS0013:\"CanSav\"|})] void Save() { }")]
    [InlineData("[Watch(nameof(Size))] void {|OBS0067:Find|}(int a) { }")]
    [InlineData("[Watch(nameof(Size))] async void {|OBS0067:Find|}() => await Task.Yield();")]
    [InlineData("[Watch(nameof(Size), Debounce = -1)] void {|OBS0067:Find|}() { }")]
    [InlineData("[Watch] void {|OBS0067:Find|}() { }")]
    [InlineData("[Watch({|OBS0067:\"Size.Value\"|})] void Find() { }")]
    [InlineData("[Watch({|OBS0013:\"Sise\"|})] void Find() { }")]
    public void A_mistake_gets_one_diagnostic_and_costs_no_other_member_its_code(string members) => Build($$"""
        public partial class Order
        {
            [Notify] private int _size;
            [Command] private void Other() { }
            public object Uses => (Size, OtherCommand);
            {{members}}
        }
        """);

    [Fact]
    public void Names_follow_the_rule_of_the_Toolkit() => Build("""
        partial class Order
        {
            [Command] void OnSave() { }
            [Command] void Online() { }
            [Command] Task LoadAsync() => Task.CompletedTask;
            [Command] void RunAsync() { }
            [Command(Name = "event")] static void Other() { }
            object[] All() => [SaveCommand, OnlineCommand, LoadCommand, RunAsyncCommand, @event];
        }
        """);

    [Fact]
    public void A_guard_that_cannot_be_followed_is_reported_at_the_read() => Build("""
        partial class Line { [Notify] private int _size; }
        partial class Order
        {
            private bool _isOpen;
            public void Open() => _isOpen = true;
            bool CanSave() => {|OBS0019:_isOpen|};
            bool CanRemove(Line line) => {|OBS0019:line.Size|} > 0;
            bool CanImport => !SaveCommand.IsRunning;
            [Command(CanExecute = nameof(CanSave))] Task Save() => Task.CompletedTask;
            [Command(CanExecute = nameof(CanRemove))] void Remove(Line line) { }
            [Command(CanExecute = nameof(CanImport))] void Import() { }
        }
        """);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_form_compiles_at_CSharp_7_3(bool isPortable) => new UserProject(Usings + """
        partial class Line { [Notify] private int _size; }
        [Dispatch, Deferrable, TrackChanges]
        partial class Order<T> where T : class
        {
            [Notify] private Line _line;
            bool CanSave => Line != null && Line.Size > 0 && IsChanged;
            bool CanPick(T item) => item != null;
            [Command(CanExecute = nameof(CanSave))] Task<int> Save(CancellationToken token) => Task.FromResult(1);
            [Command(CanExecute = nameof(CanPick))] void Pick(T item) { }
            [Command(WhileRunning = WhileRunning.Restart)] Task Go(int? page, CancellationToken token) => Task.CompletedTask;
            [Watch(nameof(CanSave), nameof(Line), Debounce = 5)] Task Find(CancellationToken token) => Task.CompletedTask;
            [Watch(nameof(Line))] void Log() { }
            partial void OnSaveFailed(Exception error) { }
            partial void OnFindFailed(Exception error) { }
        }
        """) { Language = LanguageVersion.CSharp7_3, Nullable = false, Target = isPortable ? Target.NetStandard20 : Target.Net10 }.Build();

    private static void Build(string source) => new UserProject(Usings + source).Build();
}
