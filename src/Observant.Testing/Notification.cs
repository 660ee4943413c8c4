using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant.Testing;

/// <summary>One event that a <see cref="NotificationRecorder"/> heard.</summary>
public sealed class Notification
{
    internal Notification(object? sender, EventArgs args)
    {
        Sender = sender;
        Args = args;
    }

    /// <summary>The sender that the event gave.</summary>
    public object? Sender { get; }

    /// <summary>
    /// A <see cref="PropertyChangedEventArgs"/>, a <see cref="PropertyChangingEventArgs"/> or a
    /// <see cref="NotifyCollectionChangedEventArgs"/>. Any other is that of a command's <c>CanExecuteChanged</c>.
    /// </summary>
    public EventArgs Args { get; }

    /// <summary>
    /// A form to assert on: <c>Changing Name</c>, <c>Changed Name</c>, <c>Add at 2</c>, <c>CanExecuteChanged</c>.
    /// </summary>
    public override string ToString() => Args switch
    {
        PropertyChangingEventArgs e => $"Changing {e.PropertyName}".TrimEnd(),
        PropertyChangedEventArgs e => $"Changed {e.PropertyName}".TrimEnd(),
        NotifyCollectionChangedEventArgs e => Describe(e),
        _ => "CanExecuteChanged",
    };

    private static string Describe(NotifyCollectionChangedEventArgs e)
    {
        int count = (e.NewItems ?? e.OldItems)?.Count ?? 1;
        string action = count == 1 ? e.Action.ToString() : $"{e.Action} {count}";
        return e.Action switch
        {
            NotifyCollectionChangedAction.Reset => action,
            NotifyCollectionChangedAction.Move => $"{action} from {e.OldStartingIndex} to {e.NewStartingIndex}",
            NotifyCollectionChangedAction.Remove => $"{action} at {e.OldStartingIndex}",
            _ => $"{action} at {e.NewStartingIndex}",
        };
    }
}
