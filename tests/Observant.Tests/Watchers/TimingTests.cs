using Observant.Tests.Threads;

namespace Observant.Tests.Watchers;

/// <summary>When and where a watcher runs, and where its exceptions go.</summary>
public partial class TimingTests
{
    [Fact]
    public void A_burst_runs_it_once_after_the_quiet_on_the_context_of_the_change() => FakeUi.Run(ui =>
    {
        var finder = new Finder();
        finder.Search = "a";
        finder.Clock.Advance(299);
        finder.Search = "ab";
        finder.Clock.Advance(299);
        Workers.Run(1, _ => finder.Clock.Advance(1));
        Assert.Empty(finder.Runs);

        ui.Pump();

        Assert.Equal("ab", Assert.Single(finder.Runs).Text);
    });

    [Fact]
    public void A_change_overtakes_a_run_that_is_posted_already() => FakeUi.Run(ui =>
    {
        var finder = new Finder { Search = "a" };
        Workers.Run(1, _ => finder.Clock.Advance(300));

        finder.Search = "b";
        ui.Pump();

        Assert.Empty(finder.Runs);
    });

    [Fact]
    public void A_change_cancels_the_earlier_run_at_once_and_that_is_no_error() => FakeUi.Run(ui =>
    {
        var finder = new Finder { Search = "a" };
        finder.Clock.Advance(300);

        finder.Search = "b";
        ui.Pump();

        Assert.True(Assert.Single(finder.Runs).Token.IsCancellationRequested);
        Assert.Empty(finder.Failures);
    });

    [Fact]
    public void Runs_with_no_token_take_turns_and_at_most_one_waits() => FakeUi.Run(ui =>
    {
        var finder = new Finder();
        (finder.Page, finder.Page, finder.Page) = (1, 2, 3);
        Assert.Single(finder.Runs);

        finder.Runs[0].End.SetException(new FormatException());
        Assert.Throws<FormatException>(ui.Pump);
        ui.Pump();
        finder.Runs[1].End.SetResult();
        ui.Pump();

        Assert.Equal(["1", "3"], finder.Runs.Select(run => run.Text));
    });

    [Fact]
    public void An_exception_goes_to_the_hook() => FakeUi.Run(ui =>
    {
        var finder = new Finder { Search = "a" };
        finder.Clock.Advance(300);

        finder.Runs[0].End.SetException(new FormatException());
        ui.Pump();

        Assert.IsType<FormatException>(Assert.Single(finder.Failures));
    });

    [Fact]
    public void An_async_watcher_that_keeps_setting_itself_off_throws_with_its_name() => FakeUi.Run(ui =>
    {
        var spinner = new Spinner { Turn = 1 };

        Assert.Contains("'Spin'", Assert.Throws<InvalidOperationException>(ui.Pump).Message);
        ui.Pump();
        Assert.Equal(101, spinner.Turn);
    });

    [Fact]
    public async Task With_no_clock_of_its_own_it_waits_on_the_systems()
    {
        var saver = new Saver { Text = "a" };

        Assert.Equal("a", await saver.Saved.Task.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken));
    }

    [Notify]
    private sealed partial class Finder
    {
        public ManualClock Clock { get; } = new();

        public List<(string Text, TaskCompletionSource End, CancellationToken Token)> Runs { get; } = [];

        public List<Exception> Failures { get; } = [];

        public partial string Search { get; set; }

        public partial int Page { get; set; }

        [Watch(nameof(Search), Debounce = 300)]
        private Task FindAsync(CancellationToken token) => Work(Search, token);

        [Watch(nameof(Page))]
        private async ValueTask Turn() => await Work($"{Page}", CancellationToken.None);

        partial void OnFindFailed(Exception error) => Failures.Add(error);

        private Task Work(string text, CancellationToken token)
        {
            var end = new TaskCompletionSource();
            token.Register(() => end.TrySetCanceled(token));
            Runs.Add((text, end, token));
            return end.Task;
        }
    }

    [Notify]
    private sealed partial class Spinner
    {
        public partial int Turn { get; set; }

        [Watch(nameof(Turn))]
        private async Task Spin()
        {
            await Task.Yield();
            Turn++;
        }
    }

    [Notify]
    private sealed partial class Saver
    {
        public TaskCompletionSource<string> Saved { get; } = new();

        public partial string Text { get; set; }

        [Watch(nameof(Text), Debounce = 1)]
        private void Save() => Saved.SetResult(Text);
    }
}
