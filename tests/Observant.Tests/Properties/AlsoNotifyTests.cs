using System.ComponentModel;

namespace Observant.Tests.Properties;

public partial class AlsoNotifyTests
{
    private readonly Page _page = new();

    [Fact]
    public void The_names_are_raised_in_the_order_written_with_both_events() =>
        Assert.Equal("?Size ?Title ?Footer ?Item[] Size Title Footer Item[]", Events.Of(_page, () => _page.Size = 1));

    [Fact]
    public void A_name_that_is_repeated_or_inferred_too_is_raised_once() =>
        Assert.Equal("?Zoom ?Scale Zoom Scale", Events.Of(_page, () => _page.Zoom = 1));

    [Fact]
    public void Two_properties_can_name_each_other() =>
        Assert.Equal("?Left ?Right Left Right", Events.Of(_page, () => _page.Left = 1));

    [Fact]
    public void Each_kind_of_command_is_refreshed_after_the_events_and_a_null_one_is_skipped()
    {
        var editor = new Editor();
        editor.PropertyChanged += (_, e) => editor.Log.Add(e.PropertyName);

        editor.Text = "a";
        editor.Text = "a";

        Assert.Equal(["Text", "IsEmpty", "notify", "raise", "change"], editor.Log);
    }

    [Fact]
    public void A_command_on_a_computed_property_is_refreshed_whenever_that_is_raised()
    {
        var editor = new Editor { Count = 1 };

        Assert.Equal(["raise"], editor.Log);
    }

    private sealed partial class Page : INotifyPropertyChanging
    {
        [Notify, AlsoNotify(nameof(Title), nameof(Footer)), AlsoNotify("Item[]")] private int _size;
        [Notify, AlsoNotify(nameof(Scale), nameof(Zoom), nameof(Scale))] private int _zoom;
        [Notify, AlsoNotify(nameof(Right))] private int _left;
        [Notify, AlsoNotify(nameof(Left))] private int _right;

        public string Footer => "";

        public string Title => "";

        public int Scale => Zoom * 2;
    }

    private sealed partial class Editor
    {
        private readonly ChangeCommand _change;

        [Notify, NotifyCanExecute(nameof(Save), nameof(Missing), nameof(Undo), nameof(_change))] private string _text;
        [Notify] private int _count;
        [Notify] private RaiseCommand _undo;

        public Editor() => (Save, _undo, _change) = (new(Log), new(Log), new(Log));

        public List<string> Log { get; } = [];

        public NotifyCommand Save { get; }

        public NotifyCommand Missing { get; init; }

        [NotifyCanExecute(nameof(Undo))]
        public bool IsEmpty => Text is null && Count == 0;
    }

    private sealed class NotifyCommand(List<string> log)
    {
        public void NotifyCanExecuteChanged() => log.Add("notify");
    }

    private sealed class RaiseCommand(List<string> log)
    {
        public void RaiseCanExecuteChanged() => log.Add("raise");
    }

    private sealed class ChangeCommand(List<string> log)
    {
        public void ChangeCanExecute() => log.Add("change");
    }
}
