using System.Windows.Input;

namespace Observant;

/// <summary>A command that can be told that its guard may give another answer.</summary>
public interface ILiveCommand : ICommand
{
    /// <summary>
    /// Raises <see cref="ICommand.CanExecuteChanged"/>. A generated command needs it only for reads that are not followed.
    /// </summary>
    void NotifyCanExecuteChanged();
}

/// <summary>A command with a parameter.</summary>
/// <typeparam name="T">The type of the parameter.</typeparam>
public interface ILiveCommand<in T> : ILiveCommand
{
    /// <summary>Whether the command is enabled for this parameter.</summary>
    bool CanExecute(T? parameter);

    /// <summary>Runs the command, without asking its guard.</summary>
    void Execute(T? parameter);
}
