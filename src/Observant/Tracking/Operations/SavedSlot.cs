namespace Observant;

/// <summary>
/// A state that a slot can return to. <paramref name="Items"/> is null but for a deep collection, where
/// <see cref="Baseline{T}"/> reads it.
/// </summary>
internal readonly record struct SavedSlot(object? Value, object? Items, bool IsAssigned);
