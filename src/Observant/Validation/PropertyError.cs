namespace Observant;

/// <summary>One error that is shown somewhere in a graph.</summary>
public sealed class PropertyError
{
    private readonly PropertyPath? _path;

    internal PropertyError(PropertyPath? path, string message) => (_path, Message) = (path, message);

    /// <summary>Such as <c>Lines[1].Quantity</c>. An object's own error has its path, which is empty for the root.</summary>
    public string Path => _path?.ToString() ?? "";

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>Gives the message.</summary>
    public override string ToString() => Message;
}
