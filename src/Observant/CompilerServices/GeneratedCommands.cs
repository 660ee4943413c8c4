using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Observant.CompilerServices;

/// <summary>For generated code: keeps the field behind a <see cref="CommandAttribute"/> property.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedCommands
{
    /// <summary>Whether the field holds a command that was made for this object, and not copied from another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsMade([NotNullWhen(true)] CommandBase? field, object owner) => field is not null && field.BelongsTo(owner);

    /// <summary>Stores a new command, unless another thread has stored one first.</summary>
    /// <param name="field">The field.</param>
    /// <param name="owner">The object.</param>
    /// <param name="command">The command.</param>
    /// <param name="failureHook">The object's hook for the command's exceptions.</param>
    /// <param name="dispatcher">The object's way to its UI thread.</param>
    public static void Store<TCommand>(
        ref TCommand? field, object owner, TCommand command, Action<Exception>? failureHook, UiDispatcher? dispatcher)
        where TCommand : CommandBase
    {
        command.GiveTo(owner, failureHook, dispatcher?.Channel);
        var seen = Volatile.Read(ref field);
        if (!IsMade(seen, owner))
        {
            Interlocked.CompareExchange(ref field, command, seen);
        }
    }

    /// <summary>Says that the guard may give another answer, if the command has been made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Refresh(CommandBase? field, object owner)
    {
        if (IsMade(field, owner))
        {
            field.NotifyCanExecuteChanged();
        }
    }
}
