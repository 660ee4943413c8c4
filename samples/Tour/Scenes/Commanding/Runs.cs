using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Commanding;

internal static partial class Runs
{
    public static void Play()
    {
        var backup = new Backup();
        Do(() => backup.CopyCommand.Execute());
        Do(() => backup.CopyCommand.Execute());
        Show(backup.CopyCommand.IsRunning);
        Do(() => backup.CopyCommand.Cancel());
        backup.CopyCommand.ExecutionTask!.Wait();
        Show(backup.CopyCommand.IsRunning);
        Do(() => backup.CheckCommand.Execute());
    }

    private sealed partial class Backup
    {
        private readonly string _disk = "D:";

        [Command]
        private async Task CopyAsync(CancellationToken token)
        {
            Say($"copying to {_disk}");
            await Task.Delay(Timeout.Infinite, token);
        }

        [Command]
        private Task CheckAsync() => Task.FromException(new IOException($"{_disk} is full"));

        partial void OnCheckFailed(Exception error) => Say($"failed: {error.Message}");
    }
}
