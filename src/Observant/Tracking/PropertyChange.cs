namespace Observant;

/// <summary>A changed or assigned property, somewhere in a tracked object graph.</summary>
public sealed class PropertyChange
{
    private readonly PropertyPath _path;

    /// <summary>Describes a change, for a hand-written <see cref="IChangeTracked"/>.</summary>
    public PropertyChange(string path, object? originalValue, object? currentValue)
        : this(new PropertyPath(null, path ?? throw new ArgumentNullException(nameof(path))), originalValue, currentValue)
    {
    }

    internal PropertyChange(PropertyPath path, object? originalValue, object? currentValue)
    {
        _path = path;
        OriginalValue = originalValue;
        CurrentValue = currentValue;
    }

    /// <summary>The way from the object that was asked: <c>Name</c>, <c>Address.City</c> or <c>Lines[2].Price</c>.</summary>
    public string Path => _path.ToString();

    /// <summary>The value that a reject would bring back.</summary>
    public object? OriginalValue { get; }

    /// <summary>The value when the change was listed.</summary>
    public object? CurrentValue { get; }

    /// <summary>The path and both values, for logs.</summary>
    public override string ToString() => $"{Path}: {OriginalValue ?? "null"} -> {CurrentValue ?? "null"}";
}
