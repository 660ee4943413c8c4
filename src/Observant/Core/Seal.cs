namespace Observant;

/// <summary>
/// Tells state from a deep copy of it. A cloner points every reference at the copy, so that the state still names the right
/// owner, but nothing that it subscribed to knows of it. A field that holds the seal is copied too, which gives the copy away.
/// </summary>
internal static class Seal
{
    // A cloner may share what it takes to be immutable, and no array is.
    public static readonly object Value = new int[1];
}
