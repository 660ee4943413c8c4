using Observant.CompilerServices;

namespace Observant;

/// <summary>A command that takes no parameter, and ignores any that it is given.</summary>
/// <param name="execute">The work.</param>
/// <param name="canExecute">The guard. With none, the command is always enabled.</param>
public sealed partial class LiveCommand(Action execute, Func<bool>? canExecute = null) : CommandBase, ILiveCommand
{
    private Action _execute = ListGuard.NotNull(execute);

    /// <summary>Whether the command is enabled.</summary>
    public bool CanExecute(object? parameter = null) => canExecute is null || canExecute();

    /// <summary>Runs the command, without asking its guard.</summary>
    public void Execute(object? parameter = null) => _execute();

    private protected override void SendFailuresTo(Action<Exception> hook)
    {
        var work = _execute;
        _execute = () =>
        {
            try
            {
                work();
            }
            catch (Exception exception)
            {
                hook(exception);
            }
        };
    }
}

/// <summary>A command with a parameter. Text is parsed into a number, a <c>bool</c> or an enum.</summary>
/// <typeparam name="T">The type of the parameter.</typeparam>
/// <param name="execute">The work.</param>
/// <param name="canExecute">The guard. With none, the command is enabled for every parameter that it can use.</param>
public sealed partial class LiveCommand<T>(Action<T?> execute, Predicate<T?>? canExecute = null) : CommandBase, ILiveCommand<T>
{
    private Action<T?> _execute = ListGuard.NotNull(execute);

    /// <inheritdoc/>
    public bool CanExecute(T? parameter) => canExecute is null || canExecute(parameter);

    /// <summary>Whether the command is enabled. It is not for a parameter that it cannot use.</summary>
    public bool CanExecute(object? parameter) => CommandParameter.TryConvert(parameter, out T? value) && CanExecute(value);

    /// <inheritdoc/>
    public void Execute(T? parameter) => _execute(parameter);

    /// <summary>Runs the command, without asking its guard.</summary>
    /// <exception cref="ArgumentException">The command cannot use the parameter.</exception>
    public void Execute(object? parameter) => Execute(CommandParameter.Convert<T>(parameter));

    private protected override void SendFailuresTo(Action<Exception> hook)
    {
        var work = _execute;
        _execute = parameter =>
        {
            try
            {
                work(parameter);
            }
            catch (Exception exception)
            {
                hook(exception);
            }
        };
    }
}
