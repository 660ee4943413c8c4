using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>What Observant's commands share. Use <see cref="ILiveCommand"/> to name any of them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CommandBase
{
    private readonly object _seal = Seal.Value;
    private object? _owner;

    private protected CommandBase()
    {
    }

    /// <inheritdoc cref="System.Windows.Input.ICommand.CanExecuteChanged"/>
    public event EventHandler? CanExecuteChanged;

    /// <summary>The way to the UI thread, if the owner has <see cref="DispatchAttribute"/>.</summary>
    private protected UiChannel? Channel { get; private set; }

    /// <inheritdoc cref="ILiveCommand.NotifyCanExecuteChanged"/>
    public void NotifyCanExecuteChanged()
    {
        if (Channel?.PumpIfNeeded()?.TryPost(new Delivery(RaiseOn, this, null)) != true)
        {
            CanExecuteChanged?.Invoke(this, EventArgs.Empty);
        }
    }

    /// <summary>False for a copy of the owner, which has copied the field that holds this command.</summary>
    internal bool BelongsTo(object owner) => _owner == owner && _seal == Seal.Value;

    internal void GiveTo(object owner, Action<Exception>? failureHook, UiChannel? channel)
    {
        (_owner, Channel) = (owner, channel);
        if (failureHook is not null)
        {
            SendFailuresTo(failureHook);
        }
    }

    /// <summary>Gives what <c>Execute</c> would throw to the owner's <c>On…Failed</c> hook.</summary>
    private protected abstract void SendFailuresTo(Action<Exception> hook);

    private static Action<object> RaiseOn { get; } =
        static command => ((CommandBase)command).CanExecuteChanged?.Invoke(command, EventArgs.Empty);
}
