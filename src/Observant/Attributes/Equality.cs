namespace Observant;

/// <summary>How a setter decides that the new value is the old one.</summary>
public enum Equality
{
    /// <summary>By <see cref="EqualityComparer{T}.Default"/>.</summary>
    Default,

    /// <summary>By reference, whatever <see cref="object.Equals(object)"/> says.</summary>
    Reference,

    /// <summary>Never: every set notifies.</summary>
    None,
}
