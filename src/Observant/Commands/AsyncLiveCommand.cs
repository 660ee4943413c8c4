using System.Diagnostics.CodeAnalysis;
using Observant.CompilerServices;

#pragma warning disable RS0026 // The constructors differ in their first parameter, so their optional ones cannot clash.

namespace Observant;

/// <summary>An async command that takes no parameter, and ignores any that it is given.</summary>
public sealed partial class AsyncLiveCommand : AsyncCommandBase, IAsyncLiveCommand
{
    private readonly Func<CancellationToken, Task> _execute;
    private readonly Func<bool>? _canExecute;

    /// <summary>Makes a command that cannot be cancelled.</summary>
    /// <param name="execute">The work.</param>
    /// <param name="canExecute">The guard.</param>
    /// <param name="whileRunning">What a start does while an earlier run has not ended.</param>
    public AsyncLiveCommand(Func<Task> execute, Func<bool>? canExecute = null, WhileRunning whileRunning = WhileRunning.Ignore)
        : base(whileRunning, takesToken: false)
    {
        ListGuard.NotNull(execute);
        (_execute, _canExecute) = (_ => execute(), canExecute);
    }

    /// <summary>Makes a command that can be cancelled.</summary>
    /// <inheritdoc cref="AsyncLiveCommand(Func{Task}, Func{bool}, WhileRunning)" path="/param"/>
    public AsyncLiveCommand(
        Func<CancellationToken, Task> execute, Func<bool>? canExecute = null, WhileRunning whileRunning = WhileRunning.Ignore)
        : base(whileRunning, takesToken: true) => (_execute, _canExecute) = (ListGuard.NotNull(execute), canExecute);

    /// <summary>Whether the command is enabled.</summary>
    public bool CanExecute(object? parameter = null) => AcceptsStart && (_canExecute is null || _canExecute());

    /// <summary>Starts a run. Its exception goes to the owner's hook, or is thrown as an <c>async void</c> method's is.</summary>
    public void Execute(object? parameter = null) => Observe(ExecuteAsync());

    /// <inheritdoc/>
    public Task ExecuteAsync(object? parameter = null) => Start(_execute);
}

/// <summary>An async command with a parameter. Text is parsed into a number, a <c>bool</c> or an enum.</summary>
/// <typeparam name="T">The type of the parameter.</typeparam>
public sealed partial class AsyncLiveCommand<T> : AsyncCommandBase, IAsyncLiveCommand<T>
{
    private readonly Func<T?, CancellationToken, Task> _execute;
    private readonly Predicate<T?>? _canExecute;

    /// <inheritdoc cref="AsyncLiveCommand(Func{Task}, Func{bool}, WhileRunning)"/>
    public AsyncLiveCommand(
        Func<T?, Task> execute, Predicate<T?>? canExecute = null, WhileRunning whileRunning = WhileRunning.Ignore)
        : base(whileRunning, takesToken: false)
    {
        ListGuard.NotNull(execute);
        (_execute, _canExecute) = ((parameter, _) => execute(parameter), canExecute);
    }

    /// <inheritdoc cref="AsyncLiveCommand(Func{CancellationToken, Task}, Func{bool}, WhileRunning)"/>
    public AsyncLiveCommand(
        Func<T?, CancellationToken, Task> execute,
        Predicate<T?>? canExecute = null,
        WhileRunning whileRunning = WhileRunning.Ignore)
        : base(whileRunning, takesToken: true) => (_execute, _canExecute) = (ListGuard.NotNull(execute), canExecute);

    /// <inheritdoc/>
    public bool CanExecute(T? parameter) => AcceptsStart && (_canExecute is null || _canExecute(parameter));

    /// <inheritdoc cref="LiveCommand{T}.CanExecute(object)"/>
    public bool CanExecute(object? parameter) => CommandParameter.TryConvert(parameter, out T? value) && CanExecute(value);

    /// <inheritdoc cref="AsyncLiveCommand.Execute"/>
    public void Execute(T? parameter) => Observe(ExecuteAsync(parameter));

    /// <inheritdoc cref="AsyncLiveCommand.Execute"/>
    /// <exception cref="ArgumentException">The command cannot use the parameter.</exception>
    public void Execute(object? parameter) => Execute(CommandParameter.Convert<T>(parameter));

    /// <inheritdoc/>
    public Task ExecuteAsync(T? parameter) => Start(token => _execute(parameter, token));

    /// <inheritdoc/>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The interface gives the default, and no overload is added to it.")]
    public Task ExecuteAsync(object? parameter = null) => ExecuteAsync(CommandParameter.Convert<T>(parameter));
}
