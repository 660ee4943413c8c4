using System.Collections;
using System.Collections.ObjectModel;
using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;
using System.Windows.Data;
using System.Windows.Threading;
using Forms = System.Windows.Forms;

namespace Observant.Desktop;

/// <summary>
/// Measures the longest wait for input while a worker adds rows for three seconds. They assert no time, and run only on
/// request: <c>tests/Desktop/run -explicit only -showLiveOutput</c>.
/// </summary>
public class InputBenchmarks(ITestOutputHelper output)
{
    /// <summary>How many rows the worker adds between pauses of a millisecond.</summary>
    public static TheoryData<int> Bursts => [1, 10, 1000];

    [Theory(Explicit = true), MemberData(nameof(Bursts))]
    public Task Wpf_with_dispatch(int burst) => UiThread.Wpf(() =>
    {
        var feed = new Feed();
        MeasureWpf(feed.Rows, null, burst, row => feed.Load([row]));
    });

    [Theory(Explicit = true), MemberData(nameof(Bursts))]
    public Task Wpf_with_dispatch_and_labels(int burst) => UiThread.Wpf(() =>
    {
        var feed = new Feed();
        MeasureWpf(feed.Rows, feed, burst, row => feed.Load([row]));
    });

    [Theory(Explicit = true), MemberData(nameof(Bursts))]
    public Task Wpf_with_collection_synchronization(int burst) => UiThread.Wpf(() =>
    {
        var (rows, gate) = (new ObservableCollection<string>(), new object());
        BindingOperations.EnableCollectionSynchronization(rows, gate);
        MeasureWpf(rows, null, burst, row =>
        {
            lock (gate)
            {
                rows.Add(row);
            }
        });
    });

    [Theory(Explicit = true), MemberData(nameof(Bursts))]
    public Task WinForms_with_dispatch(int burst) => UiThread.WinForms(() =>
    {
        var feed = new Feed();
        using var form = new Forms.Form();
        var (grid, label) = (new Forms.DataGridView { Dock = Forms.DockStyle.Fill }, new Forms.Label());
        form.Controls.AddRange([label, grid]);
        grid.DataSource = feed.Rows.AsBindingList();
        label.DataBindings.Add("Text", feed, nameof(Feed.Loaded));
        form.Show();

        // Windows makes a timer's message only when the queue has neither a post nor input.
        var worker = new Worker(burst, row => feed.Load([row]));
        using var timer = new Forms.Timer { Interval = 1, Enabled = true };
        timer.Tick += (_, _) => worker.NoteInput();
        for (; worker.IsBusy; Thread.Sleep(1))
        {
            Forms.Application.DoEvents();
        }

        output.WriteLine(worker.Report());
    });

    private void MeasureWpf(IEnumerable rows, object? labels, int burst, Action<string> add)
    {
        var panel = new StackPanel { DataContext = labels, Children = { new ListBox { ItemsSource = rows, Height = 200 } } };
        foreach (string path in new[] { nameof(Feed.Loaded), nameof(Feed.Longest) })
        {
            var label = new TextBlock();
            label.SetBinding(TextBlock.TextProperty, path);
            panel.Children.Add(label);
        }

        var window = new Window { Content = panel, Width = 300, Height = 300 };
        window.Show();

        // What the first rows cost is the compiler's time.
        Task.Run(() => Enumerable.Range(0, 600).ToList().ForEach(_ => add("first"))).Wait();
        UiThread.PumpWpf();

        var worker = new Worker(burst, add);
        for (; worker.IsBusy; Thread.Sleep(1))
        {
            Dispatcher.CurrentDispatcher.Invoke(worker.NoteInput, DispatcherPriority.Input);
        }

        output.WriteLine(worker.Report());
        window.Close();
    }

    private sealed class Worker
    {
        private readonly Stopwatch _clock = Stopwatch.StartNew();
        private readonly Thread _thread;
        private long _lastInput;
        private long _longestWait;
        private int _added;

        public Worker(int burst, Action<string> add)
        {
            _thread = new(() =>
            {
                while (_clock.ElapsedMilliseconds < 3000)
                {
                    add($"row {_added}");
                    if (++_added % burst == 0)
                    {
                        Thread.Sleep(1);
                    }
                }
            });
            _thread.Start();
        }

        public bool IsBusy => _thread.IsAlive;

        public void NoteInput()
        {
            long now = _clock.ElapsedMilliseconds;
            (_longestWait, _lastInput) = (Math.Max(_longestWait, now - _lastInput), now);
        }

        public string Report()
        {
            NoteInput();
            return $"longest wait {_longestWait} ms, {_added} rows";
        }
    }
}
