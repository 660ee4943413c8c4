using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>What a computed property can read from change tracking. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum TrackedAnswer
{
    /// <summary>The property's value, which a reject or a cancelled edit restored.</summary>
    Value,

    /// <summary>The object's <see cref="IChangeTracking.IsChanged"/>. It comes with an empty name.</summary>
    IsChanged,

    /// <summary><see cref="IChangeTracked.HasChanged"/> for the property.</summary>
    HasChanged,

    /// <summary><see cref="IChangeTracked.WasAssigned"/> for the property.</summary>
    WasAssigned,

    /// <summary><see cref="IChangeTracked.GetOriginalValue"/> for the property.</summary>
    OriginalValue,
}
