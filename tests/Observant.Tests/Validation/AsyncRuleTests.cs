using System.ComponentModel.DataAnnotations;
using Observant.Tests.Threads;
using Observant.Tests.Watchers;

namespace Observant.Tests.Validation;

public partial class AsyncRuleTests
{
    private const int Quiet = 300;

    [Fact]
    public void It_runs_once_the_other_checks_pass_and_the_typing_has_stopped() => FakeUi.Run(ui =>
    {
        var form = new Account();
        var screen = new Screen(form);
        form.Clock.Advance(Quiet);
        Assert.Equal((0, false), (form.Server.Count, form.Errors.IsPending));

        form.Name = "a";
        form.Name = "ada";
        Assert.Equal((0, true, false), (form.Server.Count, form.Errors.IsPending, form.IsValid));
        form.Clock.Advance(Quiet);
        form.Server.Single().Answer.SetResult(null);
        ui.Pump();

        Assert.Equal(("ada", true, false), (form.Server[0].Name, screen.IsValid, form.Errors.IsPending));
        Assert.Equal(["Name", "Name", "IsValid"], screen.Events);
    });

    [Fact]
    public void The_latest_run_wins_even_if_an_earlier_one_ignores_its_token() => FakeUi.Run(ui =>
    {
        var form = new Account();
        var screen = new Screen(form);
        Type(form, "old");
        Type(form, "new");

        form.Server[1].Answer.SetResult("Taken");
        form.Server[0].Answer.SetResult(null);
        ui.Pump();

        Assert.Equal([true, false], form.Server.Select(call => call.Token.IsCancellationRequested));
        Assert.Equal((false, "Taken"), (screen.IsValid, screen["Name"]));
    });

    [Fact]
    public void A_failing_attribute_ends_the_run() => FakeUi.Run(ui =>
    {
        var form = new Account();
        var screen = new Screen(form);
        Type(form, "ada");

        form.Name = "";
        form.Server[0].Answer.SetResult("Taken");
        ui.Pump();

        Assert.Equal(("The Name field is required.", false), (screen["Name"], form.Errors.IsPending));
    });

    [Fact]
    public void Validate_starts_only_a_rule_that_lacks_an_answer() => FakeUi.Run(ui =>
    {
        var form = new Account { Name = "ada" };

        Assert.False(form.Validate());
        Assert.False(form.Validate());
        form.Clock.Advance(Quiet);
        form.Server.Single().Answer.SetResult(null);
        ui.Pump();

        Assert.Equal((true, 1), (form.Validate(), form.Server.Count));
    });

    [Fact]
    public async Task ValidateAsync_waits_for_the_children_and_survives_a_collection()
    {
        var child = new Account { Name = "ada" };
        var waiting = new Team { Members = { child } }.ValidateAsync(TestContext.Current.CancellationToken);
        GC.Collect();
        Assert.False(waiting.IsCompleted);

        child.Server.Single().Answer.SetResult(null);

        Assert.True(await waiting);
    }

    [Fact]
    public async Task An_exception_goes_to_ValidateAsync_which_asks_again_next_time()
    {
        var team = new Team { Members = { new() { Name = "ada" } } };
        var server = team.Members[0].Server;

        var first = team.ValidateAsync(TestContext.Current.CancellationToken);
        server[0].Answer.SetException(new IOException());
        await Assert.ThrowsAsync<IOException>(() => first);
        Assert.False(team.IsValid);

        var second = team.ValidateAsync(TestContext.Current.CancellationToken);
        server[1].Answer.SetResult("Taken");
        Assert.Equal((false, "Members[0].Name"), (await second, Screen.Paths(team)));
    }

    [Fact]
    public void An_exception_that_nobody_awaits_is_thrown_on_the_ui_thread() => FakeUi.Run(ui =>
    {
        var form = new Account();
        var screen = new Screen(form);
        Type(form, "ada");

        form.Server[0].Answer.SetException(new IOException());

        Assert.Throws<IOException>(ui.Pump);
        Assert.Equal((false, false), (screen.IsValid, form.Errors.IsPending));
    });

    [Fact]
    public async Task The_token_ends_the_wait_and_not_the_rule()
    {
        var form = new Account { Name = "ada" };
        using var cancellation = new CancellationTokenSource();
        var waiting = form.ValidateAsync(cancellation.Token);

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        Assert.Equal((true, false), (form.Errors.IsPending, form.Server[0].Token.IsCancellationRequested));
    }

    [Fact]
    public void A_rule_that_answers_at_once_is_never_pending_and_throws_to_the_setter()
    {
        var form = new Cached();
        var screen = new Screen(form);

        Assert.Equal("Code", screen.During(() => form.Code = 2));
        Assert.Equal("Code !Code IsValid", screen.During(() => form.Code = 1));
        Assert.Throws<FormatException>(() => form.Code = -1);
    }

    private static void Type(Account form, string name)
    {
        form.Name = name;
        form.Clock.Advance(Quiet);
    }

    private sealed record Call(string Name, TaskCompletionSource<string> Answer, CancellationToken Token);

    [Validate]
    private sealed partial class Account
    {
        public ManualClock Clock { get; } = new();

        public List<Call> Server { get; } = [];

        [Required] public partial string Name { get; set; } = "";

        [Rule(nameof(Name), Debounce = Quiet)]
        private Task<string> Free(CancellationToken token)
        {
            Server.Add(new Call(Name, new(), token));
            return Server[^1].Answer.Task;
        }
    }

    [Validate]
    private sealed partial class Team
    {
        [ValidateDeep] public ObservableList<Account> Members { get; } = [];
    }

    [Validate]
    private sealed partial class Cached
    {
        public partial int Code { get; set; }

        [Rule(nameof(Code))]
        private ValueTask<string> Known() => new(Code switch { < 0 => throw new FormatException(), 1 => "Unknown", _ => null });
    }
}
