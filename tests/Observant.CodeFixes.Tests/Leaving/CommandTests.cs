using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Leaving;

public class CommandTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task A_view_model_moves_whole_and_keeps_its_fields_in_any_language_version(string newLine)
    {
        const string Source = """
            partial class Model : ObservableObject
            {
                [ObservableProperty]
                [NotifyCanExecuteChangedFor(nameof(SaveCommand))]
                private bool _isDirty;

                [ObservableProperty, NotifyCanExecuteChangedFor(nameof(SaveCommand))]
                private string _name = "";

                /// <summary>Saves.</summary>
                [RelayCommand(CanExecute = nameof(IsDirty))]
                private void OnSave() => IsDirty = false;

                [RelayCommand]
                [property: System.Text.Json.Serialization.JsonIgnore]
                [field: System.Text.Json.Serialization.JsonIgnore]
                private Task RenameAsync(string name) => Task.FromResult(Name = name);
            }
            """;
        var app = Move.App("", """
            var model = new Model().Heard(log);
            model.SaveCommand.CanExecuteChanged += (_, _) => log.Add(model.SaveCommand.CanExecute(null));
            model.IsDirty = true;
            await model.RenameCommand.ExecuteAsync("Ada");
            model.SaveCommand.Execute(null);
            """, LanguageVersion.CSharp10);
        app = app.RemoveDocument(app.Documents.Single(file => file.Name == "Model.cs").Id)
            .With("Model.cs", (Move.Usings + Source).ReplaceLineEndings(newLine));

        Assert.Equal("""
            using System.Threading.Tasks;
            using System.Windows.Input;
            using Observant;

            partial class Model
            {
                [Notify]
                private bool _isDirty;

                [Notify, NotifyCanExecute(nameof(SaveCommand))]
                private string _name = "";

                /// <summary>Saves.</summary>
                [Command(CanExecute = nameof(IsDirty))]
                private void OnSave() => IsDirty = false;

                [Command]
                [property: System.Text.Json.Serialization.JsonIgnore]
                private Task RenameAsync(string name) => Task.FromResult(Name = name);
            }
            """.ReplaceLineEndings(newLine), await Move.LeavesAsync(app));
    }

    [Fact]
    public async Task Concurrent_runs_overlap_or_cancel_as_they_did_and_the_cancel_command_keeps_its_name()
    {
        string text = await Move.LeavesAsync(Move.App("""
            partial class Model
            {
                public readonly TaskCompletionSource Gate = new();
                public readonly List<CancellationToken> Tokens = [];
                public int Starts;

                [RelayCommand(AllowConcurrentExecutions = true)]
                private Task Overlap() { Starts++; return Gate.Task; }

                [RelayCommand(AllowConcurrentExecutions = true)]
                private Task Search(CancellationToken token) { Tokens.Add(token); return Gate.Task; }

                [RelayCommand(IncludeCancelCommand = true, AllowConcurrentExecutions = false)]
                private Task LoadAsync(int page, CancellationToken token) { Tokens.Add(token); return Gate.Task; }

                [RelayCommand]
                private async Task Retry()
                {
                    await Task.Yield();
                    if (++Starts < 5) await RetryCommand.ExecuteAsync(null);
                }

                public bool CanStop() => LoadCommand.CanBeCanceled && LoadCommand?.CanBeCanceled == true;

                public ICommand Stop() => SearchCommand.CreateCancelCommand();
            }
            """, """
            var model = new Model();
            model.OverlapCommand.Execute(null);
            model.OverlapCommand.Execute(null);
            model.SearchCommand.Execute(null);
            model.SearchCommand.Execute(null);
            log.Add((model.Starts, model.OverlapCommand.CanExecute(null), model.Stop().CanExecute(null), model.CanStop()));
            model.LoadCommand.Execute(1);
            log.Add((model.LoadCommand.CanExecute(1), model.LoadCancelCommand.CanExecute(null), model.CanStop()));
            model.LoadCancelCommand.Execute(null);
            log.Add((model.LoadCommand.IsRunning, model.LoadCancelCommand.CanExecute(null), model.CanStop()));
            log.AddRange(model.Tokens.Select(token => (object)token.IsCancellationRequested));
            await model.RetryCommand.ExecuteAsync(null);
            log.Add(model.Starts);
            """));

        Assert.Contains("[Command(WhileRunning = WhileRunning.Restart)]\n    private Task Search", text);
        Assert.Contains("}\n\n    public ICommand LoadCancelCommand => LoadCommand.CancelCommand;\n\n", text);
    }

    [Fact]
    public Task An_exception_that_flowed_to_the_scheduler_is_still_not_thrown() => Move.LeavesAsync(Move.App("""
        partial class Model
        {
            public Model()
            {
                ByName = new AsyncRelayCommand<int>(FailWith, AsyncRelayCommandOptions.FlowExceptionsToTaskScheduler);
                ByLambda = new(() => Fail(), () => true,
                    AsyncRelayCommandOptions.FlowExceptionsToTaskScheduler | AsyncRelayCommandOptions.AllowConcurrentExecutions);
            }

            public ICommand ByName { get; }
            public AsyncRelayCommand ByLambda { get; }

            [RelayCommand(FlowExceptionsToTaskScheduler = true)]
            private Task Fail() => Task.FromException(new InvalidOperationException("No"));

            private Task FailWith(int code, CancellationToken token) => Fail();
        }
        """, """
        var model = new Model();
        var context = new Posts();
        SynchronizationContext.SetSynchronizationContext(context);
        model.FailCommand.Execute(null);
        model.ByName.Execute(1);
        model.ByLambda.Execute(null);
        SynchronizationContext.SetSynchronizationContext(null);
        log.Add((context.Count, model.FailCommand.ExecutionTask!.Exception!.InnerException!.Message));
        """).With("Posts.cs", """
        class Posts : SynchronizationContext
        {
            public int Count;
            public override void Post(SendOrPostCallback callback, object? state) => Count++;
        }
        """));

    [Fact]
    public async Task What_the_attribute_cannot_give_is_written_out()
    {
        string text = await Move.LeavesAsync(Move.App("""
            partial class Model : ObservableObject
            {
                [ObservableProperty, NotifyCanExecuteChangedFor(nameof(OpenAsyncCommand))] private string _path = "";

                [RelayCommand(CanExecute = nameof(CanOpen))]
                private async void OpenAsync(string path) => Path = await Task.FromResult(path);

                [RelayCommand]
                [field: Description("Kept")]
                [property: Description("Shown")]
                private Task Close() => Task.FromResult(Path = "");

                private bool CanOpen(string path) => path != Path;
            }
            """, """
            var model = new Model().Heard(log);
            model.OpenAsyncCommand.CanExecuteChanged += (_, _) => log.Add(model.OpenAsyncCommand.CanExecute("a"));
            model.OpenAsyncCommand.Execute("a");
            await model.CloseCommand.ExecuteAsync(null);
            log.Add(TypeDescriptor.GetProperties(model)["CloseCommand"]!.Description);
            """));

        Assert.Contains("""
                private Task Close() => Task.FromResult(Path = "");

                [Description("Kept")]
                private IAsyncLiveCommand? _closeCommand;

                [Description("Shown")]
                public IAsyncLiveCommand CloseCommand => _closeCommand ??= new AsyncLiveCommand(Close);
            """, text);
    }

    [Fact]
    public Task Commands_made_by_hand_move_with_the_signatures_and_casts_that_they_pass_through() => Move.LeavesAsync(Move.App("""
        using Cmd = CommunityToolkit.Mvvm.Input.RelayCommand<string>;

        interface IPage { IRelayCommand<int> GoCommand { get; } IAsyncRelayCommand LoadCommand { get; } }

        /// <summary>Has a <see cref="RelayCommand{T}"/>.</summary>
        partial class Model : ObservableObject, IPage
        {
            private RelayCommand? _clear;
            private IRelayCommand? _last;
            [ObservableProperty, NotifyCanExecuteChangedFor(nameof(Clear))] private int _page;

            public RelayCommand Clear => _clear ??= new(() => Page = 0, () => Page > 0);
            public IRelayCommand? Last { get => _last; set => SetProperty(ref _last, value); }
            public ICommand Named { get; } = new Cmd(_ => { });
            public ICommand Slow { get; } =
                new AsyncRelayCommand(cancelableExecute: token => Task.CompletedTask, options: AsyncRelayCommandOptions.None);

            [RelayCommand] private void Go(int page) => Page = page;
            [RelayCommand] private void Back() => Page--;
            [RelayCommand] private Task Load() => Task.CompletedTask;

            public static int Count<T>(IEnumerable<T> all) where T : CommunityToolkit.Mvvm.Input.IRelayCommand => all.Count();

            public string Survey(bool flag)
            {
                var chosen = flag ? LoadCommand : BackCommand;
                var later = BackCommand;
                later = LoadCommand;
                ((IRelayCommand)Named).NotifyCanExecuteChanged();
                var pairs = new[] { ("load", LoadCommand), ("back", BackCommand) };
                return $"{Count(new[] { GoCommand, BackCommand })} {Slow is IAsyncRelayCommand} {chosen == later} {pairs.Length}";
            }
        }
        """, """
        var model = new Model().Heard(log);
        model.Clear.CanExecuteChanged += (_, _) => log.Add(model.Clear.CanExecute(null));
        model.Named.CanExecuteChanged += (_, _) => log.Add("Refreshed");
        ((IPage)model).GoCommand.Execute(3);
        (model.Last = model.Clear).Execute(null);
        log.Add(model.Survey(true));
        """));

    [Fact]
    public async Task A_command_that_must_stay_keeps_only_those_that_share_a_type_with_it()
    {
        string text = await Move.StaysAsync(Move.App("""
            partial class Model
            {
                [RelayCommand] private Task Load(CancellationToken token) => Task.CompletedTask;
                [RelayCommand] private void Shared() { }
                [RelayCommand] private void Free() { }

                public bool WasCancelled() => LoadCommand.IsCancellationRequested;
            }

            class Menu(IRelayCommand first)
            {
                public ICommand First => first;
                public static Menu ForLoad(Model model) => new(model.LoadCommand);
                public static ICommand[] Others(Model model) => [new Menu(model.SharedCommand).First, model.FreeCommand];
            }
            """, "var model = new Model(); log.Add((model.WasCancelled(), Menu.Others(model).Length));"),
            "'SharedCommand' is left as it is: it shares a command type with 'IsCancellationRequested'");

        Assert.Contains("[RelayCommand] private Task Load", text);
        Assert.Contains("[Command] private void Free", text);
    }

    [Fact]
    public Task A_type_test_keeps_every_command_if_one_must_stay() => Move.StaysAsync(Move.App("""
        partial class Model
        {
            [RelayCommand] private Task Load(CancellationToken token) => Task.CompletedTask;
            [RelayCommand] private void Save() { }

            public bool WasCancelled() => LoadCommand.IsCancellationRequested;
            public static bool IsOurs(ICommand command) => command is IRelayCommand;
        }
        """, "var model = new Model(); log.Add((Model.IsOurs(model.SaveCommand), Model.IsOurs(model.LoadCommand)));"), "'SaveCommand'");

    [Fact]
    public async Task A_property_that_broadcasts_keeps_the_command_that_it_refreshes()
    {
        string text = await Move.StaysAsync(Move.App("""
            partial class Model : ObservableRecipient
            {
                [ObservableProperty, NotifyPropertyChangedRecipients]
                [NotifyCanExecuteChangedFor(nameof(SendCommand))]
                private int _size;

                [RelayCommand] private void Send() { }
                [RelayCommand] private void Grow() => Size++;
            }
            """, """
            var model = new Model().Heard(log);
            model.SendCommand.CanExecuteChanged += (_, _) => log.Add("Refreshed");
            model.GrowCommand.Execute(null);
            """), "names it on 'Size'");

        Assert.Contains("[Command] private void Grow", text);
    }

    [Fact]
    public async Task A_class_with_only_commands_keeps_a_list_silent()
    {
        string text = await Move.LeavesAsync(Move.App("""
            partial class Repository : ObservableObject
            {
                [ObservableProperty] private List<string> _remotes = [];
            }

            partial class Dialog(Repository repository) : ObservableObject
            {
                public List<string> Remotes => repository.Remotes;

                [RelayCommand] private void Reload() => repository.Remotes = ["origin"];
            }
            """, "var dialog = new Dialog(new()).Heard(log); dialog.ReloadCommand.Execute(null); log.Add(dialog.Remotes[0]);"));

        Assert.Contains("[Notify]\npartial class Dialog(Repository repository)\n", text);
    }
}
