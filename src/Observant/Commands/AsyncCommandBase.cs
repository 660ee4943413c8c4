using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>The runs of an async command. Use <see cref="IAsyncLiveCommand"/> to name one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class AsyncCommandBase : CommandBase, INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs IsRunningArgs = new(nameof(IsRunning));
    private static readonly PropertyChangedEventArgs ExecutionTaskArgs = new(nameof(ExecutionTask));

    private readonly object _gate = new();
    private readonly WhileRunning _whileRunning;
    private readonly bool _takesToken;

    /// <summary>
    /// One for each run that has not ended. The array is replaced, never written to, so it is read with no lock.
    /// </summary>
    private volatile CancellationTokenSource[] _runs = [];
    private LiveCommand? _cancelCommand;
    private Action<Exception>? _failureHook;

    private protected AsyncCommandBase(WhileRunning whileRunning, bool takesToken)
    {
        if (whileRunning is < WhileRunning.Ignore or > WhileRunning.Overlap)
        {
            throw new ArgumentOutOfRangeException(nameof(whileRunning), whileRunning, "It is not Ignore, Restart or Overlap.");
        }

        (_whileRunning, _takesToken) = (whileRunning, takesToken);
    }

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <inheritdoc cref="IAsyncLiveCommand.IsRunning"/>
    public bool IsRunning => _runs.Length > 0;

    /// <inheritdoc cref="IAsyncLiveCommand.ExecutionTask"/>
    public Task? ExecutionTask { get; private set; }

    /// <inheritdoc cref="IAsyncLiveCommand.CancelCommand"/>
    public ILiveCommand CancelCommand => _cancelCommand ?? MakeCancelCommand();

    private protected bool AcceptsStart => _whileRunning != WhileRunning.Ignore || !IsRunning;

    /// <inheritdoc cref="IAsyncLiveCommand.Cancel"/>
    public void Cancel()
    {
        try
        {
            CancelAll(_runs);
        }
        finally
        {
            _cancelCommand?.NotifyCanExecuteChanged();
        }
    }

    private protected void Observe(Task run) => AsyncFailure.Observe(run, _failureHook);

    private protected sealed override void SendFailuresTo(Action<Exception> hook) => _failureHook = hook;

    private protected Task Start(Func<CancellationToken, Task> work)
    {
        var cancellation = new CancellationTokenSource();
        var completion = new TaskCompletionSource<object?>();
        CancellationTokenSource[] earlier;
        lock (_gate)
        {
            if (!AcceptsStart)
            {
                return Task.CompletedTask;
            }

            earlier = _runs;
            _runs = [.. earlier, cancellation];
            ExecutionTask = completion.Task;
        }

        Run(work, cancellation, earlier, completion);
        return completion.Task;
    }

    // A callback on one token must not keep the others from being cancelled.
    private static void CancelAll(CancellationTokenSource[] runs)
    {
        var failure = default(FirstFailure);
        foreach (var run in runs)
        {
            failure.Run(run, static source => source.Cancel());
        }

        failure.ThrowIfAny();
    }

    // Nothing escapes from here. The task ends last, so that whoever awaits it finds the events raised.
    private async void Run(
        Func<CancellationToken, Task> work,
        CancellationTokenSource cancellation,
        CancellationTokenSource[] earlier,
        TaskCompletionSource<object?> completion)
    {
        List<Exception> failures = [];
        try
        {
            CancelAll(_whileRunning == WhileRunning.Restart ? earlier : []);
            Raise(ExecutionTaskArgs);
            RaiseState(hasFlipped: earlier.Length == 0);
            await work(cancellation.Token).ConfigureAwait(true);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // That is what was asked for.
        }
        catch (Exception exception)
        {
            failures.Add(exception);
        }

        End(cancellation, failures);
        if (failures.Count > 0)
        {
            completion.SetException(failures);
        }
        else
        {
            completion.SetResult(null);
        }
    }

    private void End(CancellationTokenSource run, List<Exception> failures)
    {
        bool wasLast;
        lock (_gate)
        {
            _runs = Array.FindAll(_runs, other => other != run);
            wasLast = _runs.Length == 0;
        }

        try
        {
            RaiseState(hasFlipped: wasLast);
        }
        catch (Exception exception)
        {
            failures.Add(exception);
        }
    }

    // A handler that throws must not leave a button disabled for good.
    private void RaiseState(bool hasFlipped)
    {
        var failure = default(FirstFailure);
        if (hasFlipped && _whileRunning == WhileRunning.Ignore)
        {
            failure.Run(this, static command => command.NotifyCanExecuteChanged());
        }

        if (hasFlipped)
        {
            failure.Run(this, static command => command.Raise(IsRunningArgs));
        }

        failure.Run(_cancelCommand, static cancel => cancel?.NotifyCanExecuteChanged());
        failure.ThrowIfAny();
    }

    private void Raise(PropertyChangedEventArgs e)
    {
        Action<object, PropertyChangedEventArgs> deliver =
            static (command, args) => ((AsyncCommandBase)command).PropertyChanged?.Invoke(command, args);
        if (Channel?.PumpIfNeeded()?.TryPost(new Delivery(deliver, this, e)) != true)
        {
            deliver(this, e);
        }
    }

    private LiveCommand MakeCancelCommand()
    {
        var command = new LiveCommand(Cancel, CanCancel);
        command.GiveTo(this, failureHook: null, Channel);
        return Interlocked.CompareExchange(ref _cancelCommand, command, null) ?? command;
    }

    private bool CanCancel() => _takesToken && Array.Exists(_runs, static run => !run.IsCancellationRequested);
}
