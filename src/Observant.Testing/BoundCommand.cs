using System.Windows.Input;

namespace Observant.Testing;

/// <summary>
/// Holds what a button would show: the answer of <c>CanExecute</c> at the start, or when its event was last raised.
/// </summary>
internal sealed class BoundCommand : IDisposable
{
    private readonly ICommand _command;
    private readonly object? _parameter;
    private volatile bool _isEnabled;

    public BoundCommand(ICommand command, object? parameter)
    {
        (_command, _parameter) = (command ?? throw new ArgumentNullException(nameof(command)), parameter);
        _isEnabled = command.CanExecute(parameter);
        command.CanExecuteChanged += Refresh;
    }

    public void ThrowIfStale()
    {
        bool isEnabled = _command.CanExecute(_parameter);
        if (isEnabled != _isEnabled)
        {
            throw new NotificationAuditException(
                $"CanExecute changed from {_isEnabled} to {isEnabled} without CanExecuteChanged being raised.",
                [nameof(ICommand.CanExecute)]);
        }
    }

    public void Dispose() => _command.CanExecuteChanged -= Refresh;

    private void Refresh(object? sender, EventArgs e) => _isEnabled = _command.CanExecute(_parameter);
}
