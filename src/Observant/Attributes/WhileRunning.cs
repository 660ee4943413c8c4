namespace Observant;

/// <summary>What a start of an async command does while an earlier run has not ended.</summary>
public enum WhileRunning
{
    /// <summary>The command is disabled, and another start does nothing.</summary>
    Ignore,

    /// <summary>The earlier run's token is cancelled, and the new run starts at once.</summary>
    Restart,

    /// <summary>The runs go on side by side.</summary>
    Overlap,
}
