using System.Collections.ObjectModel;
using Observant.Testing;

namespace Observant.Tests.Testing;

public class NotificationRecorderTests
{
    private readonly HandWrittenModel _model = new();

    [Fact]
    public void Events_of_several_sources_are_kept_in_order()
    {
        var list = new ObservableCollection<int> { 1 };
        using var recorder = new NotificationRecorder(_model, list, _model);

        _model.Announce("Size");
        list.Add(2);
        _model.Raise(null);

        Assert.Equal("Changing Size, Changed Count, Changed Item[], Add at 1, Changed", recorder.ToString());
        Assert.Equal(["Count", "Item[]", ""], recorder.PropertyNames);
        Assert.Equal(2, Assert.Single(recorder.CollectionChanges).NewItems[0]);
        Assert.Same(list, recorder.Notifications[1].Sender);
    }

    [Fact]
    public void Each_collection_action_reads_as_text()
    {
        var list = new ObservableCollection<int> { 1, 2, 3 };
        using var recorder = new NotificationRecorder(list);

        list.Move(0, 2);
        list[1] = 7;
        list.RemoveAt(0);
        list.Clear();

        Assert.Equal(
            ["Move from 0 to 2", "Replace at 1", "Remove at 0", "Reset"],
            recorder.Notifications.Select(n => n.ToString()).Where(text => !text.StartsWith("Changed", StringComparison.Ordinal)));
    }

    [Fact]
    public void Clear_forgets_and_dispose_lets_go()
    {
        var recorder = new NotificationRecorder(_model);
        _model.Raise("A");
        recorder.Clear();
        _model.Raise("B");
        recorder.Dispose();
        _model.Raise("C");

        Assert.Equal(["B"], recorder.PropertyNames);
        Assert.False(_model.IsObserved);
    }

    [Fact]
    public void No_event_from_another_thread_is_lost()
    {
        using var recorder = new NotificationRecorder(_model);
        Parallel.For(0, 20_000, _ => _model.Raise("Size"));
        Assert.Equal(20_000, recorder.Notifications.Count);
    }

    [Fact]
    public void A_source_without_events_is_refused_before_anything_is_subscribed()
    {
        var failure = Assert.Throws<ArgumentException>(() => new NotificationRecorder(_model, new List<int>()));
        Assert.Contains("List`1", failure.Message);
        Assert.False(_model.IsObserved);
        Assert.Throws<ArgumentNullException>(() => new NotificationRecorder(null));
    }
}
