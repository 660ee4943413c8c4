using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Fixes;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Fixes;

public class HookTests
{
    private const string Class = """
        using Observant;

        partial class Model
        {
            [Notify] private int _size;
            [Notify] private ObservableList<int> _items = [];

            // Kept.
            HOOK
        }
        """;

    [Theory]
    [InlineData("OBS0010", "partial void OnSizeChanged(string now) => Console.Write(now);",
        "partial void OnSizeChanged(int now) => Console.Write(now);")]
    [InlineData("OBS0010", "static partial void OnSizeChanging() { }", "partial void OnSizeChanging(int value) { }")]
    [InlineData("OBS0010", "private partial long CoerceSize(long v) => v;", "private partial int CoerceSize(int v) => v;")]
    [InlineData("OBS0010", "partial void OnItemsCollectionChanged() { }",
        "partial void OnItemsCollectionChanged(NotifyCollectionChangedEventArgs e) { }")]
    [InlineData("OBS0011", "partial void OnSiezChanged(int value) { }", "partial void OnSizeChanged(int value) { }")]
    [InlineData("OBS0012", "private void OnSizeChanged() { }", "partial void OnSizeChanged() { }")]
    [InlineData("OBS0012", "int CoerceSize(int value) => value;", "private partial int CoerceSize(int value) => value;")]
    public async Task A_hook_is_corrected(string id, string hook, string corrected)
    {
        var project = await TestSolution.Create(Class.Replace("HOOK", hook)).FixAllAsync(id);
        Assert.Equal(Class.Replace("HOOK", corrected), await project.TextAsync());
        await project.AssertCleanAsync();
    }

    [Fact]
    public async Task Each_hook_that_a_member_lacks_can_be_added()
    {
        var project = TestSolution.Create(Class.Replace("HOOK", "partial void OnItemsChanged() { }"));
        var titles = new List<string>();
        while (await OffersAsync(project, "_items") is [var first, ..])
        {
            titles.Add(first.Title);
            var change = (ApplyChangesOperation)(await first.GetOperationsAsync(TestContext.Current.CancellationToken))[0];
            project = change.ChangedSolution.GetProject(project.Id);
        }

        await project.AssertCleanAsync();
        Assert.Equal(
            [
                "Add CoerceItems(ObservableList<int> value)",
                "Add OnItemsChanging(ObservableList<int> value)",
                "Add OnItemsChanging(ObservableList<int> oldValue, ObservableList<int> newValue)",
                "Add OnItemsChanged(ObservableList<int> value)",
                "Add OnItemsChanged(ObservableList<int> oldValue, ObservableList<int> newValue)",
                "Add OnItemsCollectionChanged(NotifyCollectionChangedEventArgs e)",
                "Add OnAnyPropertyChanged(string name, object? oldValue, object? newValue)",
            ],
            titles);
        Assert.Contains(
            "    }\n\n    private partial ObservableList<int> CoerceItems(ObservableList<int> value) => value;\n\n    // Kept.",
                await project.TextAsync());
    }

    [Fact]
    public async Task A_plain_member_is_offered_no_hook() =>
        Assert.Empty(await OffersAsync(TestSolution.Create(Class.Replace("HOOK", "public int Plain { get; set; }")), "Plain"));

    private static async Task<List<CodeAction>> OffersAsync(Microsoft.CodeAnalysis.Project project, string at)
    {
        var actions = new List<CodeAction>();
        var caret = new TextSpan((await project.TextAsync()).IndexOf(at, StringComparison.Ordinal), 0);
        await new AddHookRefactoring().ComputeRefactoringsAsync(
            new CodeRefactoringContext(project.Documents.Last(), caret, actions.Add, TestContext.Current.CancellationToken));
        return actions;
    }
}
