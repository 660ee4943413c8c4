namespace Observant;

/// <summary>
/// A listener that keeps state of its own, such as a view, and has events to raise for a change that it took in.
/// </summary>
internal interface IOutput
{
    /// <summary>The object whose events these are, if what reads it may wait until they have all been raised.</summary>
    object? Sender { get; }

    void Publish(ref FirstFailure failure);
}
