using System.Runtime.ExceptionServices;

namespace Observant;

/// <summary>Lets an operation finish when user code throws, and throws the first exception afterwards.</summary>
internal struct FirstFailure
{
    private ExceptionDispatchInfo? _first;

    public readonly bool Occurred => _first is not null;

    public void Run<TState>(TState state, Action<TState> action)
    {
        try
        {
            action(state);
        }
        catch (Exception exception)
        {
            Add(exception);
        }
    }

    public void Add(Exception exception) => _first ??= ExceptionDispatchInfo.Capture(exception);

    public void TakeFrom(ref FirstFailure other) => (_first, other._first) = (_first ?? other._first, null);

    public readonly void ThrowIfAny() => _first?.Throw();
}
