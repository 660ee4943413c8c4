using System.Windows.Input;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class Commands
{
    public static void Play()
    {
        var chat = new Chat();
        chat.SendCommand.CanExecuteChanged += (_, _) => Say($"Send is {(chat.SendCommand.CanExecute(null) ? "enabled" : "disabled")}");
        Do(() => chat.Draft = "Hello");
        Do(() => chat.SendCommand.Execute(null));
    }

    private sealed partial class Chat
    {
        public Chat() => SendCommand = new Command(() => Draft = "", () => Draft.Length > 0);

        [Notify, NotifyCanExecute(nameof(SendCommand))] public partial string Draft { get; set; } = "";

        public Command SendCommand { get; }
    }

    private sealed class Command(Action execute, Func<bool> canExecute) : ICommand
    {
        public event EventHandler? CanExecuteChanged;

        public bool CanExecute(object? parameter) => canExecute();

        public void Execute(object? parameter) => execute();

        public void RaiseCanExecuteChanged() => CanExecuteChanged?.Invoke(this, EventArgs.Empty);
    }
}
