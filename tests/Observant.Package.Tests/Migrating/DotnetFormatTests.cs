using Observant.Package.Tests.Harness;

namespace Observant.Package.Tests.Migrating;

public class DotnetFormatTests(LocalFeed feed)
{
    private const string Editor = """
        using System.Collections.Generic;
        using CommunityToolkit.Mvvm.ComponentModel;
        using CommunityToolkit.Mvvm.Input;

        public partial class Editor : ObservableObject
        {
            [ObservableProperty]
            [NotifyPropertyChangedFor(nameof(Length))]
            [NotifyCanExecuteChangedFor(nameof(SaveCommand))]
            [property: System.ComponentModel.Description("The text")]
            private string _text = "";

            [ObservableProperty] private int _zoom;

            public List<string> Log { get; } = new List<string>();

            public int Length => Text.Length;

            [RelayCommand] private void Save() => Text = "";

            partial void OnTextChanged(string oldValue, string newValue) => Log.Add($"Hook {oldValue}>{newValue}");
        }
        """;

    private const string Program = """
        using System.ComponentModel;
        using System.Runtime.CompilerServices;

        var editor = new Editor();
        var person = new Person("Ada");
        editor.PropertyChanging += (_, e) => editor.Log.Add($"Changing {e.PropertyName}");
        editor.PropertyChanged += (_, e) => editor.Log.Add($"Changed {e.PropertyName}");
        editor.SaveCommand.CanExecuteChanged += (_, _) => editor.Log.Add("Refresh");
        person.PropertyChanged += (_, e) => editor.Log.Add($"Person {e.PropertyName}");
        (editor.Text, editor.Text, editor.Zoom) = ("a", "a", 2);
        (person.Name, person.Name, person.Age) = ("Ada", "Grace", 200);
        editor.Log.ForEach(Console.WriteLine);

        class Person : INotifyPropertyChanged
        {
            private string _name;
            private int _age;

            public Person(string name) => _name = name;

            public event PropertyChangedEventHandler? PropertyChanged;

            public string Name
            {
                get => _name;
                set
                {
                    if (_name == value) return;
                    _name = value;
                    OnPropertyChanged();
                    OnPropertyChanged(nameof(Label));
                }
            }

            public int Age
            {
                get => _age;
                set { _age = Math.Min(value, 150); OnPropertyChanged(); OnPropertyChanged(nameof(Label)); }
            }

            public string Label => $"{Name}, {Age}";

            private void OnPropertyChanged([CallerMemberName] string? name = null) => PropertyChanged?.Invoke(this, new(name));
        }
        """;

    [Fact]
    public void One_run_moves_a_Toolkit_project_and_a_hand_written_one_and_keeps_their_events()
    {
        var app = feed.CreateProject(
            "App", items: """<ProjectReference Include="Models/Models.csproj" /><Compile Remove="Models/**" />""");
        app.Write("Program.cs", Program);
        app.Write("Models/Editor.cs", Editor.ReplaceLineEndings("\r\n"));
        app.Write("Models/Models.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>
                <LangVersion Condition="'$(TargetFramework)' == 'netstandard2.0'">8.0</LangVersion>
              </PropertyGroup>
              <ItemGroup>
                {LocalFeed.Reference}
                <PackageReference Include="CommunityToolkit.Mvvm" Version="8.4.2" />
              </ItemGroup>
            </Project>
            """);
        app.Write("All.slnx", """<Solution><Project Path="App.csproj" /><Project Path="Models/Models.csproj" /></Solution>""");
        string[] before = app.BuildAndRun("All.slnx");

        app.Dotnet("format", "analyzers", "All.slnx", "--no-restore", "--severity", "info", "--diagnostics", "OBS1001", "OBS1002")
            .ShouldSucceed();

        Assert.DoesNotContain("ObservableProperty", app.Read("Models/Editor.cs"));
        Assert.Contains("[Notify]\r\n    [AlsoNotify(nameof(Length))]\r\n", app.Read("Models/Editor.cs"));
        Assert.Contains("[Notify]\n    public partial string Name { get; set; }", app.Read("Program.cs"));
        Assert.Equal(
            [
                "Changing Text", "Changing Length", "Hook >a", "Changed Text", "Changed Length", "Refresh",
                "Changing Zoom", "Changed Zoom", "Person Name", "Person Label", "Person Age", "Person Label",
            ],
            before);
        Assert.Equal(before, app.BuildAndRun("All.slnx", "--no-restore"));
    }
}
