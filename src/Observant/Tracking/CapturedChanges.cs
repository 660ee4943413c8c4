namespace Observant;

/// <summary>A tracked graph as it was at <see cref="ChangeTrackedExtensions.CaptureChanges"/>.</summary>
public sealed class CapturedChanges
{
    private Capture? _capture;

    internal CapturedChanges(IReadOnlyList<PropertyChange> changes, Capture capture) => (Changes, _capture) = (changes, capture);

    /// <summary>What <see cref="IChangeTracked.GetChanges"/> gave then.</summary>
    public IReadOnlyList<PropertyChange> Changes { get; }

    /// <summary>
    /// Makes the graph as it was then the original, so what has been edited since stays a change. A hand-written child is
    /// accepted only if it has raised nothing since. A second call does nothing.
    /// </summary>
    public void Accept() => Interlocked.Exchange(ref _capture, null)?.Accept();
}
