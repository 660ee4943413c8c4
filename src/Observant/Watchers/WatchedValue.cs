namespace Observant;

/// <summary>The value that a watched property was last seen to have.</summary>
internal abstract class WatchedValue
{
    /// <returns>Whether it differs from the last.</returns>
    public abstract bool ReadAgain();
}

/// <inheritdoc/>
internal sealed class WatchedValue<T>(Func<T> read) : WatchedValue
{
    private (bool Exists, T? Value) _last;

    public override bool ReadAgain()
    {
        var before = _last;
        var now = _last = Read();
        return before.Exists != now.Exists || !EqualityComparer<T>.Default.Equals(before.Value!, now.Value!);
    }

    /// <summary>
    /// A getter that throws has no value, as in an object that is still being built. Its other readers get the exception.
    /// </summary>
    private (bool Exists, T? Value) Read()
    {
        try
        {
            return (true, read());
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return default;
        }
    }
}
