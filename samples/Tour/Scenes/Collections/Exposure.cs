using System.Collections.ObjectModel;
using System.Collections.Specialized;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static partial class Exposure
{
    public static void Play()
    {
        var batch = new Batch();
        WatchItems(batch.Jobs);
        Do(() => batch.Add("print"));
        Do(() => batch.Add("post"));
        Show(batch.Jobs is ICollection<string> { IsReadOnly: true });
    }

    private sealed partial class Batch
    {
        [ExposeReadOnly] private readonly ObservableCollection<string> _jobs = [];

        public void Add(string job) => _jobs.Add(job);

        partial void OnJobsCollectionChanged(NotifyCollectionChangedEventArgs e) => Say($"hook: {_jobs.Count} waiting");
    }
}
