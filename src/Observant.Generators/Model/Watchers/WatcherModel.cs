namespace Observant.Generators.Model;

/// <param name="Debounce">In milliseconds.</param>
/// <param name="FailureHook">The name that the hook for its exceptions has, if it is written.</param>
internal sealed record WatcherModel(MethodCall Method, EquatableArray<string> Properties, int Debounce, string FailureHook)
{
    public string Name => Method.Name;

    /// <summary>An expression for the class's <c>TimeProvider</c>, if it has one.</summary>
    public string? Clock { get; init; }
}
