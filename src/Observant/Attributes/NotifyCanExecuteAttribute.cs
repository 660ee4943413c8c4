using System.Diagnostics;

namespace Observant;

/// <summary>Tells commands to ask <c>CanExecute</c> again whenever this notifying or computed property changes.</summary>
/// <param name="commandNames">The properties or fields that hold the commands.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
[Conditional(AttributeCondition.Symbol)]
public sealed class NotifyCanExecuteAttribute(params string[] commandNames) : Attribute
{
    /// <summary>The properties or fields that hold the commands.</summary>
    public IReadOnlyList<string> CommandNames { get; } = commandNames;
}
