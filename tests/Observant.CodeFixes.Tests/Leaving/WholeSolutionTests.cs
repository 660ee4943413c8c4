using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Leaving;

public class WholeSolutionTests
{
    private const string Library = """
        public abstract partial class ViewModel : ObservableObject
        {
            [RelayCommand] private void Close() { }

            public static void Press(IRelayCommand command) => command.Execute(null);
        }
        """;

    private const string Page = """
        partial class Page : ViewModel
        {
            private int _low;
            [ObservableProperty] private int _size;

            [RelayCommand] private void Grow() => SetProperty(ref _low, Size++, "Low");

            private void Test() { Press(GrowCommand); Press(CloseCommand); }
        }
        """;

    [Fact]
    public async Task A_base_and_a_signature_move_with_their_users_in_another_project()
    {
        var (library, app) = await MoveAsync(project => project);

        var solution = Move.WithoutToolkit(Move.WithoutToolkit(library).Solution.GetProject(app.Id)).Solution;
        await solution.GetProject(library.Id).AssertCleanAsync();
        await solution.GetProject(app.Id).AssertCleanAsync();
        Assert.Contains("protected bool SetProperty<T>(ref T field", await library.TextAsync("Library.cs"));
    }

    [Fact]
    public async Task A_project_without_Observant_keeps_what_it_needs_of_the_others()
    {
        var (library, app) = await MoveAsync(project => project.RemoveMetadataReference(Toolchain.Observant));

        await app.AssertCleanAsync();
        Assert.Equal(Move.Usings + Library, await library.TextAsync("Library.cs"));
    }

    [Fact]
    public async Task A_compiled_library_keeps_the_commands_that_it_is_given()
    {
        var compiled = await TestSolution.Create(Move.Usings + Library).GetCompilationAsync(TestContext.Current.CancellationToken);
        using var image = new MemoryStream();
        Assert.True(compiled.WithAssemblyName("Compiled").Emit(image, cancellationToken: TestContext.Current.CancellationToken).Success);
        var app = TestSolution.Create(Move.Usings + Page + "partial class Page { [RelayCommand] private void Free() { } }")
            .AddMetadataReference(MetadataReference.CreateFromImage(image.ToArray()));

        var moved = await app.FixAllAsync(Move.Id);

        await moved.AssertCleanAsync();
        Assert.Contains("[Command] private void Free", await moved.TextAsync());
        Assert.Contains(await Move.MessagesAsync(moved, "OBS1000"), message => message.Contains("'Compiled' expects"));
    }

    [Fact]
    public async Task A_global_directive_goes_unless_messaging_or_inactive_code_needs_it()
    {
        var app = TestSolution.Create("""
            partial class Model : ObservableObject
            {
                [RelayCommand] private void Send() => WeakReferenceMessenger.Default.Send(this);
            }
            """).With("Global.cs", """
            global using CommunityToolkit.Mvvm.Collections;
            global using CommunityToolkit.Mvvm.ComponentModel;
            global using CommunityToolkit.Mvvm.DependencyInjection;
            global using CommunityToolkit.Mvvm.Input;
            global using CommunityToolkit.Mvvm.Messaging;
            #if OTHER
            class Other { object Services => Ioc.Default; }
            #endif
            """);

        var moved = await app.FixAllAsync(Move.Id);

        await moved.AssertCleanAsync();
        Assert.StartsWith(
            "global using CommunityToolkit.Mvvm.DependencyInjection;\nglobal using CommunityToolkit.Mvvm.Messaging;\n#if",
            await moved.TextAsync("Global.cs"));
        Assert.Equal(
            ["'WeakReferenceMessenger' is left as it is: Observant has nothing in its place"], await Move.MessagesAsync(moved, "OBS1000"));
    }

    [Fact]
    public async Task A_file_of_two_targets_moves_in_both()
    {
        const string Source = Move.Usings + """
            partial class Model : ObservableObject
            {
                [RelayCommand] private void Save() { }
            #if MOBILE
                [ObservableProperty] private int _angle;
                [RelayCommand] private void Shake() => Angle++;
            #endif
            }
            """;
        var desktop = TestSolution.Create(Source);

        var mobile = await desktop.Solution.Add("Mobile", LanguageVersion.Latest, "MOBILE").With("Model.cs", Source).FixAllAsync(Move.Id);

        await Move.WithoutToolkit(mobile).AssertCleanAsync();
        await Move.WithoutToolkit(mobile.Solution.GetProject(desktop.Id)).AssertCleanAsync();
    }

    [Fact]
    public Task A_binding_to_a_member_that_would_vanish_keeps_its_command() => Move.StaysAsync(
        Move.App(
            "partial class Model { [RelayCommand] private Task Load(CancellationToken token) => Task.CompletedTask; }",
            """log.Add(new Model().LoadCommand.GetType().GetProperty("CanBeCanceled")!.Name);""")
            .AddAdditionalDocument(
                "View.axaml", SourceText.From("""<Button IsVisible="{Binding LoadCommand.CanBeCanceled}" />"""), filePath: "/View.axaml")
            .Project,
        "XAML binds to LoadCommand.CanBeCanceled");

    [Fact]
    public async Task What_only_the_compiler_finds_is_taken_back_and_the_rest_moves()
    {
        var app = Move.App("""
            partial class Model : ObservableObject
            {
                [RelayCommand] private void Save() { }
                [RelayCommand] private Task Load() => Task.CompletedTask;
            }

            partial class Other : ObservableObject
            {
                [RelayCommand] private void Close() { }
            }

            static class View
            {
                public static T First<T>(T first, T second) => first;
                public static ICommand Pick(Model model) => First(model.SaveCommand, model.LoadCommand);
            }
            """, "log.Add(View.Pick(new Model()).CanExecute(null));");

        var moved = await app.FixAllAsync(Move.Id);

        await moved.AssertCleanAsync();
        Assert.Equal(await Move.RunAsync(app), await Move.RunAsync(moved));
        Assert.Contains("[Command] private void Close", await moved.TextAsync());
    }

    [Fact]
    public async Task Hand_written_properties_move_where_the_Toolkit_was_never_used()
    {
        var app = Move.WithoutToolkit(TestSolution.Create("""
            class Model : INotifyPropertyChanged
            {
                private int _size;
                public event PropertyChangedEventHandler? PropertyChanged;
                public int Size { get => _size; set { _size = value; PropertyChanged?.Invoke(this, new(nameof(Size))); } }
            }
            """));

        Assert.Contains("public partial int Size", await Behaviour.KeptByAsync(Move.Id, app));
    }

    private static async Task<(Project Library, Project App)> MoveAsync(Func<Project, Project> shapeApp)
    {
        var app = TestSolution.Create(Move.Usings + Page);
        var library = app.Solution.Add("Library").With("Library.cs", Move.Usings + Library);
        app = await shapeApp(library.Solution.GetProject(app.Id).AddProjectReference(new(library.Id))).FixAllAsync(Move.Id);
        return (app.Solution.GetProject(library.Id), app);
    }
}
