using System.Diagnostics;

namespace Observant;

/// <summary>
/// Generates a command from a method: <c>SaveCommand</c> from <c>Save</c>, <c>SaveAsync</c> or <c>OnSave</c>. The method
/// returns <c>void</c>, a <c>Task</c> or a <c>ValueTask</c> and takes at most one parameter. An async one may also take a last
/// <see cref="CancellationToken"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class CommandAttribute : Attribute
{
    /// <summary>The name of the generated property.</summary>
    public string? Name { get; set; }

    /// <summary>A <c>bool</c> property or method that enables the command. What it reads is followed.</summary>
    public string? CanExecute { get; set; }

    /// <summary>What a start does while an earlier run of an async command has not ended.</summary>
    public WhileRunning WhileRunning { get; set; }
}
