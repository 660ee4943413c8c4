using Observant.Testing;
using Observant.Tests.Threads;

namespace Observant.Tests.Commands;

public partial class RunTests
{
    [Fact]
    public void A_running_command_is_disabled_and_ignores_a_second_start() => FakeUi.Run(ui =>
    {
        var job = new Job();
        using var recorder = new NotificationRecorder(job, job.LoadCommand);

        job.LoadCommand.Execute();
        Assert.True(job.LoadCommand.ExecuteAsync().IsCompletedSuccessfully);
        Assert.Equal((1, true, false, "Loading"), (job.Runs.Count, job.SawRunning, job.LoadCommand.CanExecute(), job.Status));
        job.Runs[0].End.SetResult();
        ui.Pump();

        Assert.Equal((true, "Idle"), (job.LoadCommand.CanExecute(), job.Status));
        Assert.True(job.LoadCommand.ExecutionTask.IsCompletedSuccessfully);
        Assert.Equal(2, recorder.PropertyNames.Count(name => name == nameof(Job.Status)));
    });

    [Fact]
    public void Cancelling_is_no_error() => FakeUi.Run(ui =>
    {
        var job = new Job();
        var cancel = job.LoadCommand.CancelCommand;
        Task run = null;

        NotificationAudit.VerifyCommand(cancel, () => run = job.LoadCommand.ExecuteAsync());
        Assert.True(cancel.CanExecute(null));
        NotificationAudit.VerifyCommand(cancel, () => cancel.Execute(null));
        Assert.False(cancel.CanExecute(null));
        ui.Pump();

        Assert.True(run.IsCompletedSuccessfully);
        Assert.Empty(job.Failures);
    });

    [Fact]
    public void Restart_cancels_the_earlier_run_and_is_running_until_both_have_ended() => FakeUi.Run(ui =>
    {
        var job = new Job();
        using var recorder = new NotificationRecorder(job.FindCommand);

        job.FindCommand.Execute("a");
        job.FindCommand.Execute("b");
        ui.Pump();
        Assert.Equal([true, false], job.Runs.Select(run => run.Token.IsCancellationRequested));
        Assert.True(job.FindCommand.IsRunning && job.FindCommand.CanExecute("c"));
        job.Runs[1].End.SetResult();
        ui.Pump();

        Assert.False(job.FindCommand.IsRunning);
        Assert.Equal(2, recorder.PropertyNames.Count(name => name == "IsRunning"));
    });

    [Fact]
    public void Overlapping_runs_are_all_cancelled() => FakeUi.Run(ui =>
    {
        var job = new Job();
        job.SendCommand.Execute();
        job.SendCommand.Execute();
        Assert.DoesNotContain(job.Runs, run => run.Token.IsCancellationRequested);

        job.SendCommand.Cancel();
        ui.Pump();

        Assert.Equal((2, false), (job.Runs.Count, job.SendCommand.IsRunning));
    });

    [Theory]
    [InlineData(typeof(FormatException))]
    [InlineData(typeof(TaskCanceledException))]
    public void Any_other_exception_faults_the_task_or_goes_to_the_hook(Type type) => FakeUi.Run(ui =>
    {
        var (job, error) = (new Job(), (Exception)Activator.CreateInstance(type));
        var awaited = job.LoadCommand.ExecuteAsync();
        job.Runs[0].End.SetException(error);
        ui.Pump();
        Assert.Same(error, awaited.Exception.InnerException);
        Assert.Empty(job.Failures);

        job.LoadCommand.Execute();
        job.Runs[1].End.SetException(error);
        ui.Pump();

        Assert.Equal([error], job.Failures);
    });

    [Fact]
    public void With_no_hook_an_exception_is_thrown_on_the_context() => FakeUi.Run(ui =>
    {
        var command = new AsyncLiveCommand(() => throw new FormatException());

        command.Execute();

        Assert.Throws<FormatException>(ui.Pump);
        Assert.False(command.IsRunning);
    });

    [Fact]
    public void A_synchronous_exception_goes_to_the_hook_or_the_caller()
    {
        var job = new Job();

        job.BreakCommand.Execute();

        Assert.IsType<FormatException>(Assert.Single(job.Failures));
        Assert.Throws<FormatException>(() => new LiveCommand(() => throw new FormatException()).Execute());
    }

    [Fact]
    public async Task A_handler_that_throws_does_not_leave_the_command_running()
    {
        var command = new AsyncLiveCommand(() => Task.CompletedTask);
        command.PropertyChanged += (_, _) => throw new FormatException();

        await Assert.ThrowsAsync<FormatException>(() => command.ExecuteAsync());

        Assert.True(command.CanExecute());
    }

    [Fact]
    public void Execute_does_not_ask_the_guard()
    {
        int runs = 0;

        new LiveCommand(() => runs++, () => false).Execute();

        Assert.Equal(1, runs);
    }

    [Notify]
    private sealed partial class Job
    {
        public List<(TaskCompletionSource End, CancellationToken Token)> Runs { get; } = [];

        public List<Exception> Failures { get; } = [];

        public bool SawRunning { get; private set; }

        public string Status => LoadCommand.IsRunning ? "Loading" : "Idle";

        [Command]
        private Task LoadAsync(CancellationToken token)
        {
            SawRunning = LoadCommand.IsRunning;
            return Work(token);
        }

        [Command(WhileRunning = WhileRunning.Restart)]
        private async ValueTask<string> Find(string text, CancellationToken token)
        {
            await Work(token);
            return text;
        }

        [Command(Name = "SendCommand", WhileRunning = WhileRunning.Overlap)]
        private Task Work(CancellationToken token)
        {
            var end = new TaskCompletionSource();
            token.Register(() => end.TrySetCanceled(token));
            Runs.Add((end, token));
            return end.Task;
        }

        [Command]
        private void Break() => throw new FormatException();

        partial void OnLoadFailed(Exception error) => Failures.Add(error);

        partial void OnBreakFailed(Exception error) => Failures.Add(error);
    }
}
