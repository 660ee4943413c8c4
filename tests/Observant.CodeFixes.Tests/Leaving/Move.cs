using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Leaving;

/// <summary>Runs a script against some classes before and after OBS1004. The script adds what it sees to <c>log</c>.</summary>
internal static class Move
{
    public const string Id = "OBS1004";

    public const string Usings = """
        using System.Threading.Tasks;
        using System.Windows.Input;
        using CommunityToolkit.Mvvm.ComponentModel;
        using CommunityToolkit.Mvvm.Input;


        """;

    public static Project App(string source, string script, LanguageVersion language = LanguageVersion.Latest) =>
        TestSolution.Create(Usings + source, language).With("Script.cs", $$"""
            using System.Threading.Tasks;

            public static class Script
            {
                public static async Task Run(List<object?> log)
                {
                    await Task.CompletedTask;
                    {{script}}
                }

                public static T Heard<T>(this T model, List<object?> log) where T : INotifyPropertyChanged
                {
                    model.PropertyChanged += (_, e) => log.Add(e.PropertyName);
                    return model;
                }
            }
            """);

    /// <summary>Checks that the result does the same and builds without the Toolkit, and gives its text.</summary>
    public static async Task<string> LeavesAsync(Project app)
    {
        var moved = WithoutToolkit(await app.FixAllAsync(Id));
        await AssertSameAsync(app, moved);
        return await moved.TextAsync();
    }

    /// <summary>Checks that the result does the same, and that OBS1000 gives this reason for what stays.</summary>
    public static async Task<string> StaysAsync(Project app, string reason)
    {
        var moved = await app.FixAllAsync(Id);
        await AssertSameAsync(app, moved);
        Assert.Contains(await MessagesAsync(moved, "OBS1000"), message => message.Contains(reason));
        return await moved.TextAsync();
    }

    public static Project WithoutToolkit(Project project) => project.WithMetadataReferences(
        project.MetadataReferences.Where(reference => !reference.Display.EndsWith("Mvvm.dll", StringComparison.Ordinal)));

    public static async Task<List<string>> MessagesAsync(Project project, string id) =>
        [.. (await project.DiagnosticsAsync()).Where(found => found.Id == id).Select(found => found.GetMessage(CultureInfo.InvariantCulture))];

    public static async Task<string> RunAsync(Project app)
    {
        var run = (await app.LoadAsync("Script")).GetMethod("Run");
        List<object> log = [];

        // With no SynchronizationContext, whatever awaits a task goes on as soon as the script completes that.
        await Task.Run(() => (Task)run.Invoke(null, [log]));
        return string.Join(' ', log);
    }

    private static async Task AssertSameAsync(Project app, Project moved)
    {
        var complaints = (await moved.DiagnosticsAsync()).Where(found => found.Severity >= DiagnosticSeverity.Warning || found.Id == Id);
        Assert.True(!complaints.Any(), $"{string.Join('\n', complaints)}\n{await moved.TextAsync()}");
        string before = await RunAsync(app);
        Assert.NotEmpty(before);
        Assert.Equal(before, await RunAsync(moved));
    }
}
