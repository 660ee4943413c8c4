namespace Observant;

/// <summary>
/// A state that a slot can return to. <paramref name="Items"/> is an array for a deep collection, and else null.
/// </summary>
internal readonly record struct SavedSlot(object? Value, object? Items, bool IsAssigned);
