namespace Observant;

/// <summary>
/// Says that the running code is a store's, so what it does to any deep collection is a load. A store cannot open a scope on
/// each graph, since it does not know which it will reach. Another flow, such as a user's typing during an await, is not covered.
/// </summary>
internal sealed partial class AmbientLoad : IDisposable
{
    private static readonly AsyncLocal<AmbientLoad?> Current = new();

    private readonly AmbientLoad? _outer = Current.Value;

    // Work that a handler started during the load has copied the flow, and may outlast it.
    private volatile bool _isOpen = true;

    public AmbientLoad() => Current.Value = this;

    public static bool IsActive => Current.Value is { _isOpen: true };

    public void Dispose()
    {
        _isOpen = false;
        Current.Value = _outer;
    }
}
