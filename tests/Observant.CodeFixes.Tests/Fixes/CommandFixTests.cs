using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Fixes;

public class CommandFixTests
{
    [Theory]
    [InlineData("OBS0065",
        "[Command] async void [|Save|]() => await Task.Yield();",
        "[Command] async Task Save() => await Task.Yield();")]
    [InlineData("OBS0067",
        "[Watch(nameof(Size))] async void [|Find|]() => await Task.Yield();",
        "[Watch(nameof(Size))] async Task Find() => await Task.Yield();")]
    [InlineData("OBS0065",
        "[Command] Task [|Go|](CancellationToken token, int page) => Task.Delay(page, token);",
        "[Command] Task Go(int page, CancellationToken token) => Task.Delay(page, token);")]
    [InlineData("OBS0065",
        "[Command(WhileRunning = [|WhileRunning.Restart|])] Task Go() => Task.Delay(1);",
        "[Command(WhileRunning = WhileRunning.Restart)] Task Go(CancellationToken token = default) => Task.Delay(1);")]
    [InlineData("OBS0005",
        "[Command] void Go() { } [Command] void [|Go|](int page) { }",
        "[Command] void Go() { } [Command(Name = \"GoPageCommand\")] void Go(int page) { }")]
    [InlineData("OBS0013",
        "bool CanGo() => true; [Command(CanExecute = [|\"CanGoo\"|])] void Go() { }",
        "bool CanGo() => true; [Command(CanExecute = \"CanGo\")] void Go() { }")]
    [InlineData("OBS0013", "[Watch([|\"Sise\"|])] void Find() { }", "[Watch(\"Size\")] void Find() { }")]
    public Task A_mistake_is_mended(string id, string before, string after) => new RuleTest(id, In(before), In(after)).VerifyAsync();

    private static string In(string members) => $$"""
        using System.Threading;
        using System.Threading.Tasks;
        using Observant;

        partial class Order
        {
            [Notify] private int _size;
            {{members}}
        }
        """;
}
