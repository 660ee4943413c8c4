namespace Observant.CompilerServices;

/// <summary>
/// What a <see cref="SlotVisitor"/> does to a value slot. On a deep slot, only <see cref="Restore"/> does anything.
/// </summary>
internal enum SlotCommand : byte
{
    /// <summary>Reports the name and state, and allocates nothing.</summary>
    Inspect,

    /// <summary>Also boxes the current and the original value, and makes the next set go through the tracker.</summary>
    Read,

    /// <summary>Reports whether the current value differs from the given one.</summary>
    Compare,

    /// <summary>Makes the current value the original.</summary>
    Accept,

    /// <summary>Stores the original.</summary>
    Reject,

    /// <summary>Stores the given value, and keeps the original.</summary>
    Restore,

    /// <summary>Makes the given value the original, and keeps the current one.</summary>
    Rebase,
}
