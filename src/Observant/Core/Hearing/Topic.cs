namespace Observant;

/// <summary>What a listener wants to know about a source.</summary>
internal enum Topic
{
    Properties = 1,

    /// <summary>The membership and order of a collection.</summary>
    Items,

    /// <summary>The state of a tracked child. It has no event: the child's tracker looks its listeners up.</summary>
    Tracking,

    /// <summary>The end of an <see cref="OpenEdit"/>, which has no event either. Its sources are never trackers.</summary>
    Editing = Tracking,

    /// <summary>Whether a child is valid. It has no event, and its sources are objects of their own.</summary>
    Validity = Tracking,
}

/// <summary>Which real handler is on a source's event. All listeners to one event share it.</summary>
internal enum Hookup
{
    None,

    /// <summary>
    /// One static handler, which costs a source nothing. Only for a source that is known to raise as itself, and whose
    /// accessors do not mind the removal of a handler that is not there.
    /// </summary>
    BySender,

    /// <summary>A handler that is bound to the source, and so right for any source.</summary>
    Bound,

    /// <summary>The <see cref="SoleHandler"/> of the source's only listener. A second listener replaces it.</summary>
    Sole,
}
