using Observant.Testing;

namespace Observant.Generators.Tests.Harness;

internal static class Scripts
{
    /// <summary>Runs each of <c>Model.Steps()</c>, and gives the names that each raised.</summary>
    public static string Script(UserProject project)
    {
        using var program = project.Build().Load();
        var model = program.Create("Model");
        using var recorder = new NotificationRecorder((object)model);
        return string.Join(" | ", ((IEnumerable<Action>)model.Steps()).Select(step =>
        {
            recorder.Clear();
            step();
            return string.Join(" ", recorder.PropertyNames);
        })).TrimEnd();
    }
}
