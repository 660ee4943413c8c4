using System.Windows.Interop;
using System.Windows.Media;
using System.Windows.Threading;
using Forms = System.Windows.Forms;

// There is one keyboard focus.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Observant.Desktop;

/// <summary>Runs a test inside a framework's own message loop, on a new thread.</summary>
internal static class UiThread
{
    public static Task Wpf(Action test) => Start(() =>
    {
        RenderOptions.ProcessRenderMode = RenderMode.SoftwareOnly;
        try
        {
            Dispatcher.CurrentDispatcher.Invoke(test, DispatcherPriority.Normal);
        }
        finally
        {
            Dispatcher.CurrentDispatcher.InvokeShutdown();
        }
    });

    public static Task WinForms(Action test) => Start(() =>
    {
        Forms.Application.SetUnhandledExceptionMode(Forms.UnhandledExceptionMode.ThrowException, threadScope: true);
        var running = new Task(test);
        using var context = new Forms.WindowsFormsSynchronizationContext();
        context.Post(_ => RunAndExit(running), null);
        Forms.Application.Run();
        running.GetAwaiter().GetResult();
    });

    /// <summary>Pumps WPF's messages until it is idle.</summary>
    public static void PumpWpf() => Dispatcher.CurrentDispatcher.Invoke(() => { }, DispatcherPriority.ApplicationIdle);

    private static void RunAndExit(Task test)
    {
        test.RunSynchronously(TaskScheduler.Default);
        Forms.Application.ExitThread();
    }

    private static Task Start(Action loop)
    {
        var running = new Task(loop);
        var thread = new Thread(() => running.RunSynchronously(TaskScheduler.Default)) { IsBackground = true };
        thread.SetApartmentState(ApartmentState.STA);
        thread.Start();
        return running.WaitAsync(TimeSpan.FromMinutes(5));
    }
}
