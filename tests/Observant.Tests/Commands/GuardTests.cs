using System.Collections.ObjectModel;
using System.Text.Json;
using System.Windows.Input;
using CommunityToolkit.Mvvm.ComponentModel;
using Observant.Testing;
using Observant.Tests.Collections;
using Observant.Tests.Computed;
using Observant.Tests.Threads;

namespace Observant.Tests.Commands;

public partial class GuardTests
{
    [Fact]
    public void A_guard_is_followed_through_a_method_a_child_and_items_with_no_constructor_call()
    {
        var form = new Form("");

        Flips(form.SaveCommand, () => (form.Name, form.Lines) = ("a", [new Line { Price = 1 }]));
        Flips(form.SaveCommand, () => form.Lines[0].Price = 0);
        Flips(form.SaveCommand, () => form.Lines.Add(new Line { Price = 2 }));
        Flips(form.SaveCommand, () => form.Address.Zip = -1);
    }

    [Fact]
    public void A_guard_may_be_a_stored_property_an_answer_of_tracking_or_take_the_parameter()
    {
        var editor = new Editor();

        Flips(editor.SaveCommand, () => editor.Limit = 5);
        Flips(editor.SaveCommand, editor.RejectChanges);
        Flips(editor.CloseCommand, () => editor.IsOpen = true);
        Flips(editor.PickCommand, () => editor.Limit = 5, parameter: "3");
        Flips(editor.CloseCommand, editor.RejectChanges);
    }

    [Fact]
    public void One_change_refreshes_a_command_once_after_the_properties()
    {
        var editor = new Editor();
        using var recorder = new NotificationRecorder(editor, editor.PickCommand);

        editor.Limit = 1;

        Assert.Equal("Changed Limit, Changed Twice, CanExecuteChanged, Changed IsChanged", recorder.ToString());
    }

    [Fact]
    public void Only_reading_a_command_whose_guard_has_a_path_subscribes()
    {
        var panel = new Panel();
        _ = panel.ResetCommand;
        Assert.Equal(0, panel.Probe.Subscribers);

        Flips(panel.ReadCommand, () => panel.Probe.Level = 1);
        Assert.Equal(1, panel.Probe.Subscribers);
    }

    [Fact]
    public void A_guard_follows_a_foreign_base_and_another_command()
    {
        var page = new Page("x");

        Flips(page.PrintCommand, () => page.Title = "a");
        Flips(page.StopCommand, () => _ = page.LoadCommand.ExecuteAsync());
        Flips(page.StopCommand, () => FakeUi.Run(_ => page.StopCommand.Execute()), awaited: page.LoadCommand);
    }

    [Fact]
    public void A_guard_follows_an_override_and_a_base_in_another_assembly()
    {
        var (strict, depth) = (new StrictWizard(), new DepthReport { Parent = new ReleasedLibrary.Node() });

        Flips(strict.NextCommand, () => strict.Address.Zip = 1);
        Flips(depth.ShowCommand, () => depth.Parent.Offset = 1);
    }

    [Fact]
    public void A_generic_class_and_a_class_with_no_event_have_commands()
    {
        var (picker, plain) = (new Picker<string>(), new Plain());

        Flips(picker.PickCommand, () => picker.PickCommand.Execute("a"), parameter: "a");
        Flips(plain.ClearCommand, () => plain.Numbers.Add(1));
        Assert.False((object)plain is System.ComponentModel.INotifyPropertyChanged);
    }

    [Fact]
    public void NotifyCanExecute_refreshes_a_generated_command()
    {
        var panel = new Panel();
        using var recorder = new NotificationRecorder(panel.ResetCommand);

        panel.Note = "a";

        Assert.Single(recorder.Notifications);
    }

    [Fact]
    public void A_guard_that_a_worker_changes_is_refreshed_on_the_UI_thread() => FakeUi.Run(ui =>
    {
        var feed = new Feed();
        HashSet<int> threads = [];
        feed.SendCommand.CanExecuteChanged += (_, _) => threads.Add(Environment.CurrentManagedThreadId);
        feed.SendCommand.PropertyChanged += (_, _) => threads.Add(Environment.CurrentManagedThreadId);

        Flips(feed.SendCommand, () => ui.RunWorkers(1, _ => feed.Count = 1));
        ui.RunWorkers(1, _ => feed.SendCommand.Execute());

        Assert.Equal([Environment.CurrentManagedThreadId], threads);
    });

    [Fact]
    public void A_guard_is_refreshed_at_once_inside_a_deferral()
    {
        var panel = new Panel();
        using var scope = panel.DeferNotifications();

        Flips(panel.ResetCommand, () => panel.Level = 1);
    }

    [Fact]
    public void A_copy_has_commands_of_its_own()
    {
        var panel = new Panel { Level = 1 };
        using var recorder = new NotificationRecorder(panel.ResetCommand);
        var copy = panel.Copy();

        copy.Level = 2;
        copy.ResetCommand.Execute();

        Assert.Equal((1, 0), (panel.Level, copy.Level));
        Assert.Empty(recorder.Notifications);
    }

    [Fact]
    public void Commands_stay_out_of_serializers()
    {
        Assert.Equal("""{"Limit":0,"IsOpen":false,"Twice":0}""", Sorted(JsonSerializer.Serialize(new Editor())));
        Assert.DoesNotContain("Command", Newtonsoft.Json.JsonConvert.SerializeObject(new Editor()));

        static string Sorted(string json) => JsonSerializer.Serialize(JsonSerializer.Deserialize<Shape>(json, Strict));
    }

    [Fact]
    public void An_unread_command_is_one_field_and_using_one_allocates_nothing()
    {
        object kept = null;
        var pick = new Editor().PickCommand;
        object three = 3;

        Assert.Equal(Memory.Allocated(() => kept = new OneField()), Memory.Allocated(() => kept = new OneCommand()));
        Assert.Equal(0, Memory.Allocated(() => pick.CanExecute(three)));
        Assert.Equal(0, Memory.Allocated(() => pick.Execute(three)));
        GC.KeepAlive(kept);
    }

    [Fact]
    public void The_audit_fails_for_a_guard_that_changes_in_silence()
    {
        bool isEnabled = false;
        var command = new LiveCommand(() => { }, () => isEnabled);

        var failure = Assert.Throws<NotificationAuditException>(() => NotificationAudit.VerifyCommand(command, () => isEnabled = true));

        Assert.Equal("CanExecute changed from False to True without CanExecuteChanged being raised.", failure.Message);
    }

    private static readonly JsonSerializerOptions Strict =
        new() { UnmappedMemberHandling = System.Text.Json.Serialization.JsonUnmappedMemberHandling.Disallow };

    private static void Flips(ICommand command, Action action, object parameter = null, AsyncLiveCommand awaited = null)
    {
        bool before = command.CanExecute(parameter);
        NotificationAudit.VerifyCommand(command, () => { action(); awaited?.ExecutionTask.Wait(); }, parameter);
        Assert.NotEqual(before, command.CanExecute(parameter));
    }
}
