namespace Observant;

/// <summary>The accessibility of a generated setter.</summary>
public enum Access
{
    /// <summary><c>public</c></summary>
    Public,

    /// <summary><c>protected internal</c></summary>
    ProtectedInternal,

    /// <summary><c>internal</c></summary>
    Internal,

    /// <summary><c>protected</c></summary>
    Protected,

    /// <summary><c>private protected</c></summary>
    PrivateProtected,

    /// <summary><c>private</c></summary>
    Private,
}
