using System.ComponentModel;
using System.Windows.Input;

namespace Observant.Testing;

/// <summary>Checks that an action leaves no binding stale.</summary>
public static class NotificationAudit
{
    /// <summary>Runs an action, and fails if a public property changed without being raised after its last change.</summary>
    /// <param name="source">The object whose properties are read.</param>
    /// <param name="action">What changes it.</param>
    /// <param name="ignore">Properties that are not meant to notify.</param>
    /// <exception cref="NotificationAuditException">A property changed without being raised.</exception>
    public static void Verify(INotifyPropertyChanged source, Action action, params string[] ignore)
    {
        _ = action ?? throw new ArgumentNullException(nameof(action));
        using var bindings = new BoundProperties(source, ignore);
        action();
        bindings.ThrowIfStale();
    }

    /// <inheritdoc cref="Verify"/>
    public static async Task VerifyAsync(INotifyPropertyChanged source, Func<Task> action, params string[] ignore)
    {
        _ = action ?? throw new ArgumentNullException(nameof(action));
        using var bindings = new BoundProperties(source, ignore);

        // Back on the caller's context, where an object that belongs to a UI thread may be read.
        await action().ConfigureAwait(true);
        bindings.ThrowIfStale();
    }

    /// <summary>Runs an action, and fails if <c>CanExecute</c> changed without an event after its last change.</summary>
    /// <param name="command">The command.</param>
    /// <param name="action">What changes its guard.</param>
    /// <param name="parameter">What a button would pass to the command.</param>
    /// <exception cref="NotificationAuditException">A button would now be enabled or disabled wrongly.</exception>
    public static void VerifyCommand(ICommand command, Action action, object? parameter = null)
    {
        _ = action ?? throw new ArgumentNullException(nameof(action));
        using var button = new BoundCommand(command, parameter);
        action();
        button.ThrowIfStale();
    }

    /// <inheritdoc cref="VerifyCommand"/>
    public static async Task VerifyCommandAsync(ICommand command, Func<Task> action, object? parameter = null)
    {
        _ = action ?? throw new ArgumentNullException(nameof(action));
        using var button = new BoundCommand(command, parameter);
        await action().ConfigureAwait(true);
        button.ThrowIfStale();
    }
}
