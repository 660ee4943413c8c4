namespace Observant;

/// <summary>A list that is the public face of a view.</summary>
internal interface IViewFace
{
    /// <inheritdoc cref="IViewListener.Depth"/>
    int Depth { get; }
}
