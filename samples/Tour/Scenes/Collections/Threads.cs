using System.Collections.Concurrent;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static partial class Threads
{
    public static void Play()
    {
        var ui = new UiThread();
        SynchronizationContext.SetSynchronizationContext(ui);
        var import = Watch(new Import());
        WatchItems(import.Rows);

        var worker = new Thread(import.Load);
        Do(() => worker.Start());
        Do(() => worker.Join());
        Show(import.Rows);
        Do(() => ui.RunPostedWork());
        Show(import.Rows);
        SynchronizationContext.SetSynchronizationContext(null);
    }

    [Dispatch]
    private sealed partial class Import
    {
        [ExposeReadOnly] private readonly ObservableList<string> _rows = [];

        [Notify] public partial bool IsDone { get; private set; }

        public void Load()
        {
            _rows.Add("first");
            _rows.Add("second");
            IsDone = true;
        }
    }

    /// <summary>Stands in for a UI framework's message loop.</summary>
    private sealed class UiThread : SynchronizationContext
    {
        private readonly ConcurrentQueue<Action> _posted = new();

        public override void Post(SendOrPostCallback d, object? state) => _posted.Enqueue(() => d(state));

        public void RunPostedWork()
        {
            while (_posted.TryDequeue(out var work))
            {
                work();
            }
        }
    }
}
