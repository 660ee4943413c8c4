using System.ComponentModel;

namespace Observant;

/// <summary>A command whose work is a task.</summary>
public interface IAsyncLiveCommand : ILiveCommand, INotifyPropertyChanged
{
    /// <summary>True from before the work starts until every run has ended.</summary>
    bool IsRunning { get; }

    /// <summary>The task of the latest run, or null before the first.</summary>
    Task? ExecutionTask { get; }

    /// <summary>Calls <see cref="Cancel"/>. It is enabled while a run that takes a token has not been cancelled.</summary>
    ILiveCommand CancelCommand { get; }

    /// <summary>Cancels the token of every run that has not ended.</summary>
    void Cancel();

    /// <summary>Starts a run, without asking the guard.</summary>
    /// <returns>
    /// A task that faults with any exception but a cancellation by the command's own token. It is complete already if the start
    /// was ignored.
    /// </returns>
    /// <exception cref="ArgumentException">The command cannot use the parameter.</exception>
    Task ExecuteAsync(object? parameter = null);
}

/// <summary>An async command with a parameter.</summary>
/// <typeparam name="T">The type of the parameter.</typeparam>
public interface IAsyncLiveCommand<in T> : IAsyncLiveCommand, ILiveCommand<T>
{
    /// <inheritdoc cref="IAsyncLiveCommand.ExecuteAsync"/>
    Task ExecuteAsync(T? parameter);
}
