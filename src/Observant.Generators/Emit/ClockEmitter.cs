using Observant.Generators.Model;

namespace Observant.Generators.Emit;

/// <summary>Writes the method through which debounced watchers and rules wait on the class's own <c>TimeProvider</c>.</summary>
internal static class ClockEmitter
{
    public const string Method = "ObservantClockTimer";

    private const string Threading = "global::System.Threading.";

    public static void Emit(Emission file)
    {
        var ofRules = file.Type.Validation?.Checks.OfType<RuleModel>().Select(rule => rule.Clock) ?? [];
        if (file.Type.Watchers.Select(watcher => watcher.Clock).Concat(ofRules).OfType<string>().FirstOrDefault() is { } clock)
        {
            file.Writer.Member($"""
                private global::System.IDisposable {Method}({Threading}TimerCallback callback, global::System.TimeSpan due) =>
                    ({clock} ?? global::System.TimeProvider.System)
                        .CreateTimer(callback, null, due, {Threading}Timeout.InfiniteTimeSpan);
                """);
        }
    }
}
