namespace Observant.Generators.Model;

/// <summary>A command that is generated from a method.</summary>
/// <param name="Type">The command's class.</param>
internal sealed record CommandPropertyModel(string Name, string Type, MethodCall Method, EquatableArray<string> Preamble)
{
    public GuardModel? Guard { get; init; }

    /// <summary>A member of the enum of that name, or null for the default.</summary>
    public string? WhileRunning { get; init; }

    /// <summary>The name that the hook for its exceptions has, if it is written.</summary>
    public string FailureHook { get; init; } = "";
}

/// <summary>The method behind a command, a watcher or a rule.</summary>
internal sealed record MethodCall(string Name, bool IsStatic, MethodResult Result, bool TakesParameter, bool TakesToken)
{
    public bool IsAsync => Result != MethodResult.Void;
}

internal enum MethodResult
{
    /// <summary>Nothing to wait for.</summary>
    Void,
    Task,
    ValueTask,
}

/// <param name="IsMethod">Otherwise it is a property.</param>
internal sealed record GuardModel(string Name, bool IsStatic, bool IsMethod, bool TakesParameter);
